#include "explorer/shell/interface.hpp"

#include "explorer/overlays/overlays.hpp"
#include "explorer/panels/panels.hpp"
#include "explorer/shell/bars.hpp"

#include <algorithm>
#include <array>

namespace mandelhop {
namespace {

struct Panel {
  PanelId id;
  std::string_view title;
  void (*build)(Ui& ui, Session& session);
};

constexpr std::array panels{
    Panel{PanelId::flag, "The flag", flag_panel},       Panel{PanelId::places, "Places", places_panel},
    Panel{PanelId::colours, "Colours", colours_panel},  Panel{PanelId::rule, "The rule", rule_panel},
    Panel{PanelId::share, "Share", share_panel},        Panel{PanelId::scale, "Where you are", scale_panel},
    Panel{PanelId::help, "How to explore", help_panel}, Panel{PanelId::palette, "Your own palette", palette_panel},
};

constexpr float header_height = 46;

/// On a narrow screen the panel is a sheet along the bottom, and elsewhere a column on the side where reading starts.
bool is_narrow(const Ui& ui) { return ui.screen.width < ui.px(520); }

/// What a search finds is in the middle, and about two thirds as wide as the picture is tall.
bool hides_the_middle(const Ui& ui, const Box& panel) {
  return panel.right() > ui.screen.centre().x - ui.screen.height / 3;
}

void draw_picture(Ui& ui, Session& session, const Viewport& viewport) {
  viewport.draw(Ui::backdrop(), session.picture.layers());
  if (session.navigator.location().axes) {
    draw_axes(ui, viewport);
  }
  if (shows_path(viewport.view)) {
    draw_path(ui, Ui::backdrop(), session.journey, viewport, Ground::picture);
  }
  draw_flag(ui, session, viewport);
  const Box bunny =
      shows_path(viewport.view) ? draw_bunny(ui, Ui::backdrop(), session.journey, viewport, Ground::picture) : Box{};
  draw_flag_label(ui, session, viewport, bunny);
  draw_zoom_box(ui, session, viewport);
}

/// Beside the insets if a sentence fits there. Else it goes to the bottom, since the middle is what the reader looks
/// at.
to_page::NoticeRoom room_for_notices(const Ui& ui, const Box& room, const Box& insets, float status_top) {
  if (const float beside = insets.x - room.x - ui.px(6); beside >= ui.px(240) || insets.height == 0) {
    return {patch_of(ui.sided({room.x, room.y, beside, room.height})), false};
  }
  const float bottom = std::min(std::max(status_top - ui.px(6), insets.bottom() + ui.px(48)), ui.screen.height);
  const float top = std::min(insets.bottom(), bottom - ui.px(48));
  return {patch_of(ui.sided({room.x, top, clear_of_zoom_bar(ui, room).width, bottom - top})), true};
}

/// Many browsers show no scroll bar until one scrolls, so a panel that goes on below fades out, over an arrow.
void draw_more_below(const Ui& ui, const Box& box) {
  const ImU32 clear = faded(ui.theme.paper, 0);
  const float solid = box.bottom() - ui.px(6);
  Ui::pen().AddRectFilledMultiColor({box.x + ui.px(8), solid - ui.px(18)}, {box.right() - ui.px(8), solid}, clear,
                                    clear, ui.theme.paper, ui.theme.paper);
  Ui::pen().AddRectFilled({box.x + ui.px(8), solid}, {box.right() - ui.px(8), box.bottom()}, ui.theme.paper);
  ui.art.draw(Ui::pen(), "more", {box.centre().x, box.bottom() - ui.px(5)}, ui.theme.quiet_ink);
}

}  // namespace

void Interface::build(Ui& ui, Session& session) {
  const bool panel_open = session.instruments.panel != PanelId::none;
  const Box covered = panel_open ? panel_box(ui) : Box{};
  const bool sheet = panel_open && is_narrow(ui);
  session.instruments.show_find = session.instruments.show_find && panel_open;
  const bool aside = session.instruments.show_find && !sheet && hides_the_middle(ui, covered);
  const float lift = lift_.update(ui, session, sheet ? std::optional(covered) : std::nullopt);
  ui.picture = ui.sided({aside ? std::round(covered.right() / 2) : 0, -lift, ui.screen.width, ui.screen.height});
  const Viewport viewport = main_viewport(ui, session);
  draw_picture(ui, session, viewport);

  // Where the picture has moved over, the panel runs on to the screen's edges, and hides the gap.
  const float beyond = ui.card_rounding();
  if (sheet) {
    ui.card({0, covered.y, ui.screen.width, ui.screen.height - covered.y + beyond});
  } else if (panel_open) {
    ui.card(ui.sided(aside ? Box{-beyond, -beyond, covered.right() + beyond, ui.screen.height + 2 * beyond} : covered));
  }
  const Box room = draw_bars(ui, session, covered);
  if (panel_open) {
    panel(ui, session, ui.sided(covered));
  }
  const Box insets = draw_insets(ui, session, viewport, room);
  notice_room_ = room_for_notices(ui, room, insets, status_.build(ui, session, room));
}

Box Interface::panel_box(const Ui& ui) const {
  const float margin = ui.px(screen_margin);
  const float wanted = ui.px(header_height) + panel_content_height_;
  const float above_dock = dock_box(ui).y - margin;
  const float below_bar = 2 * margin + ui.px(bar_height);
  if (is_narrow(ui)) {
    // Its height does not follow its contents, or the picture would shift under a finger that drags the flag.
    const float height = std::min(std::max(std::round(ui.screen.height * 0.4F), ui.px(176)), above_dock - margin);
    return {0, above_dock + margin - height, ui.screen.width, height};
  }
  const float width = std::min(ui.px(340), std::round(ui.screen.width * 0.55F));
  if (ui.screen.height < ui.px(440)) {
    return {margin, margin, width, std::min(wanted, ui.screen.height - 2 * margin)};
  }
  return {margin, below_bar, width, std::min(wanted, ui.screen.height - margin - below_bar)};
}

void Interface::panel(Ui& ui, Session& session, const Box& box) {
  const auto* open =
      std::find_if(panels.begin(), panels.end(), [&](const Panel& p) { return p.id == session.instruments.panel; });
  if (open == panels.end()) {
    return;
  }
  const std::string title(open->title);
  const Box header{box.x, box.y, box.width, ui.px(header_height)};
  ui.begin({"panel-header", say("{title}: title bar", {{"title", say(title)}}), header});
  const Box label = Ui::sided(
      header, {header.x + ui.px(16), header.y + ui.px(4), header.width - ui.px(64), header.height - ui.px(4)});
  ui.write_in(Ui::pen(), Face::title, label, 0, ui.theme.ink, title);
  ui.mirror.add({"title", "title", label, {{"text", title}}});
  if (icon_button(ui, Ui::sided(header, {header.right() - ui.px(46), header.y + ui.px(2), ui.px(44), ui.px(44)}),
                  {"close", "Close"})) {
    session.instruments.panel = PanelId::none;
  }
  ui.end();

  const float foot = ui.px(is_narrow(ui) ? 4 : 10);
  const Box body{box.x, header.bottom(), box.width, box.height - header.height - foot};
  ui.begin({"panel-" + title, title, body, {ui.px(16), ui.px(6)}, true});
  open->build(ui, session);
  if (ImGui::GetItemRectMax().y > body.bottom()) {
    draw_more_below(ui, body);
  }
  panel_content_height_ = ui.end() + foot;
}

}  // namespace mandelhop
