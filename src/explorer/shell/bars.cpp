#include "explorer/shell/bars.hpp"

#include "explorer/model/commands.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/ui/widgets.hpp"
#include "location/link.hpp"

#include <algorithm>
#include <array>

namespace mandelhop {
namespace {

struct DockItem {
  PanelId panel;
  std::string_view icon;
  std::string_view label;
};

constexpr std::array dock_items{
    DockItem{PanelId::flag, "pennant", "Flag"},       DockItem{PanelId::places, "compass", "Places"},
    DockItem{PanelId::colours, "palette", "Colours"}, DockItem{PanelId::rule, "rule", "Rule"},
    DockItem{PanelId::share, "share", "Share"},
};

/// The nth square of a bar that runs along its longer side.
Box slot(const Box& bar, int index) {
  const float side = std::min(bar.width, bar.height);
  const float way = side * static_cast<float>(index);
  return bar.width > bar.height ? Ui::sided(bar, {bar.x + way, bar.y, side, side})
                                : Box{bar.x, bar.y + way, side, side};
}

/// Paints a button that opens a panel, and returns the colour for what goes on it.
ImU32 panel_button(Ui& ui, Session& session, PanelId panel, const Box& box, const std::string& label) {
  const PanelId shown = session.instruments.panel;
  const bool open = panel == (shown == PanelId::palette ? PanelId::colours : shown);
  if (open) {
    const Box face = box.shrunk(ui.px(4));
    Ui::pen().AddRectFilled(face.first(), face.last(), ui.theme.accent, ui.px(12));
  }
  const std::string key = "panel " + std::to_string(static_cast<int>(panel));
  if (ui.mirror.add({"button", key, box, {{"aria-label", label}, {"aria-expanded", truth(open)}}})) {
    session.instruments.panel = open ? PanelId::none : panel;
    if (!open && panel == PanelId::flag && !session.navigator.location().flag) {
      plant_in_sight(session);
    }
  }
  return open ? ui.theme.on_accent : ui.theme.ink;
}

void place_bar(Ui& ui, Session& session, const Box& room) {
  const std::string zoom = rounded_text(session.navigator.camera().shown().zoom.to_wide());
  const std::string label = say("Zoom {zoom}", {{"zoom", zoom}});
  const float side = ui.px(bar_height);
  const float padding = ui.px(22);
  const std::string shown = side + padding + ui.measure(Face::strong, label).x <= room.width ? label : zoom;
  const Box bar =
      ui.sided({room.x, room.y, std::min(side + padding + ui.measure(Face::strong, shown).x, room.width), side});
  ui.card(bar);
  ui.begin({"place-bar", "Place", bar});
  const Box logo = slot(bar, 0);
  if (session.page.embedded) {
    const std::string name = "Open the explorer in a new tab";
    const std::string link = session.page.address + "#" + link_fragment(session.location_as_seen());
    ui.art.draw(Ui::pen(), "outside", logo.centre(), ui.theme.ink);
    ui.mirror.add({"link", "out", logo, {{"aria-label", name}, {"title", name}, {"href", link}, {"target", "_blank"}}});
  } else {
    const std::string name = "Mandelhop: the lesson";
    ui.art.draw(Ui::pen(), "small-bunny-sitting", {logo.centre().x + ui.px(2), logo.bottom() - ui.px(7)});
    ui.mirror.add({"link", "home", logo, {{"aria-label", name}, {"title", name}, {"href", "../"}}});
  }
  const Box chip = Ui::sided(bar, {bar.x + side - ui.px(2), bar.y, bar.width - side + ui.px(2), side});
  const ImU32 ink =
      panel_button(ui, session, PanelId::scale, chip, say("Zoom {zoom}: where you are", {{"zoom", zoom}}));
  ui.write(Ui::pen(), Face::strong, chip.centre(), {0.5F, 0.5F}, ink, shown);
  ui.end();
}

void history_bar(Ui& ui, Session& session, const Box& bar) {
  ui.card(bar);
  ui.begin({"history-bar", "History and help", bar});
  // Back is where reading starts.
  const auto [back, on] = Ui::right_to_left ? std::pair("redo", "undo") : std::pair("undo", "redo");
  if (icon_button(ui, slot(bar, 0), {back, "Undo", session.page.can_undo || session.navigator.recorder().pending()})) {
    undo(session);
  }
  if (icon_button(ui, slot(bar, 1), {on, "Redo", session.page.can_redo})) {
    redo(session);
  }
  const ImU32 ink = panel_button(ui, session, PanelId::help, slot(bar, 2), "Help");
  ui.art.draw(Ui::pen(), "help", slot(bar, 2).centre(), ink);
  ui.end();
}

void zoom_bar(Ui& ui, Session& session, const Box& bar) {
  ui.card(bar);
  ui.begin({"zoom-bar", "Zoom", bar});
  if (icon_button(ui, slot(bar, 0), {.icon = "plus", .label = "Zoom in", .flies = "in"})) {
    session.navigator.zoom_by(Navigator::click_factor);
  }
  if (icon_button(ui, slot(bar, 1), {.icon = "minus", .label = "Zoom out", .flies = "out"})) {
    session.navigator.zoom_by(1 / Navigator::click_factor);
  }
  if (icon_button(ui, slot(bar, 2), {"home", "Home"})) {
    go_home(session);
  }
  const bool full = session.page.fills_screen;
  if (session.page.can_fill_screen &&
      icon_button(ui, slot(bar, 3), {full ? "shrink" : "expand", full ? "Leave full screen" : "Full screen"})) {
    session.send(to_page::FullScreen{});
  }
  ui.end();
}

void dock(Ui& ui, Session& session, const Box& bar, bool on_sheet) {
  if (on_sheet) {
    Ui::backdrop().AddRectFilled({0, bar.y - ui.px(1)}, {ui.screen.width, bar.y}, ui.theme.line);
  } else {
    ui.card(bar);
  }
  ui.begin({"dock", "Instruments", bar});
  Box next{bar.x, bar.y, bar.width / dock_items.size(), bar.height};
  for (const DockItem& item : dock_items) {
    const Box box = Ui::sided(bar, next);
    const ImU32 ink = panel_button(ui, session, item.panel, box, std::string(item.label));
    ui.art.draw(Ui::pen(), item.icon, {box.centre().x, box.y + ui.px(21)}, ink);
    const Box caption{box.x, box.bottom() - ui.px(25), box.width, ui.px(18)};
    ui.write_in(Ui::pen(), Face::small, caption.narrowed(ui.px(5)), 0.5F, ink, item.label);
    next.x += next.width;
  }
  ui.end();
}

}  // namespace

Box dock_box(const Ui& ui) {
  const float margin = ui.px(screen_margin);
  const float width = std::min(ui.px(76) * dock_items.size(), ui.screen.width - 2 * margin);
  return {std::round((ui.screen.width - width) / 2), ui.screen.height - margin - ui.px(58), width, ui.px(58)};
}

Box clear_of_zoom_bar(const Ui& ui, const Box& room) {
  const float right = std::min(room.right(), ui.screen.width - ui.px(bar_height + 2 * screen_margin));
  return {room.x, room.y, right - room.x, room.height};
}

Box draw_bars(Ui& ui, Session& session, const Box& covered) {
  const float margin = ui.px(screen_margin);
  const float side = ui.px(bar_height);
  const Box edge = ui.screen.shrunk(margin);
  const bool column = covered.width > 0 && covered.width < edge.width;

  const Box history{edge.right() - 3 * side, edge.y, 3 * side, side};
  const Box place{edge.x, edge.y, history.x - margin - edge.x, side};
  if (!place.overlaps(covered)) {
    place_bar(ui, session, place);
  }
  if (!history.overlaps(covered)) {
    history_bar(ui, session, ui.sided(history));
  }

  Box docked = dock_box(ui);
  if (column && docked.overlaps(covered.shrunk(-margin))) {
    docked.x = covered.right() + margin;
    docked.width = std::min(docked.width, edge.right() - docked.x);
  }
  const bool has_dock = docked.width >= ui.px(56) * dock_items.size();

  const float zoom_height = side * (session.page.can_fill_screen ? 4.0F : 3.0F);
  Box zoom{edge.right() - side, edge.bottom() - zoom_height, side, zoom_height};
  if (has_dock && zoom.overlaps(docked.shrunk(-margin))) {
    zoom.y = docked.y - margin - ui.px(28) - zoom_height;  // A hint passes beneath it.
  }
  const bool has_zoom = !zoom.overlaps(covered) && !zoom.overlaps(history);
  if (has_zoom) {
    zoom_bar(ui, session, ui.sided(zoom));
  }
  if (has_dock) {
    dock(ui, session, ui.sided(docked), covered.width > 0 && !column);
  }

  const float left = column ? covered.right() + margin : edge.x;
  const float top = history.bottom() + margin;
  const float right = has_zoom && zoom.y < top + ui.px(130) ? zoom.x - margin : edge.right();
  const float bottom = (covered.width > 0 && !column ? covered.y : docked.y) - margin;
  return {left, top, right - left, bottom - top};
}

}  // namespace mandelhop
