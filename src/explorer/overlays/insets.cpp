#include "explorer/model/commands.hpp"
#include "explorer/overlays/overlays.hpp"

#include <algorithm>
#include <numbers>
#include <optional>
#include <utility>

namespace mandelhop {
namespace {

/// Hands out cards from right to left, and then in a second row.
class InsetRow {
 public:
  InsetRow(Ui& ui, const Box& room, const Box& flag)
      : ui_(ui), room_(room), flag_(flag), corner_{room.right(), room.y}, taken_(corner_) {}

  /// Opens a group and returns the box for its picture, or nothing if there is no room left.
  std::optional<Box> begin(const std::string& id, const std::string& caption) {
    const float side = ui_.px(inset_side(ui_));
    const float margin = ui_.px(6);
    const ImVec2 size{side + 2 * margin, side + margin + ui_.px(24)};
    const ImVec2 first_free = corner_;
    // Best with room for the flag's label, which stands above or below it; but better over the flag than not at all.
    const Box with_label{flag_.x - ui_.px(64), flag_.y - ui_.px(36), flag_.width + ui_.px(112),
                         flag_.height + ui_.px(62)};
    for (const Box& keep_clear : {flag_.width > 0 ? with_label : flag_, flag_, Box{}}) {
      corner_ = first_free;
      do {
        take_slot(size);
      } while (card().overlaps(keep_clear));
      if (fits()) {
        break;
      }
    }
    if (!fits()) {
      return std::nullopt;
    }
    taken_ = {std::min(taken_.x, card_.x), std::max(taken_.y, card_.bottom() + margin)};
    const Box shown = card();
    ui_.card(shown);
    ui_.begin({id, caption, shown});
    const Box foot{shown.x + margin, shown.bottom() - ui_.px(24), side, ui_.px(24)};
    ui_.write_in(Ui::pen(), Face::small, foot, 0.5F, ui_.theme.ink, caption);
    return Box{shown.x + margin, shown.y + margin, side, side};
  }

  Box card() const { return ui_.sided(card_); }

  Box all_cards() const { return {taken_.x, room_.y, room_.right() - taken_.x, taken_.y - room_.y}; }

 private:
  void take_slot(ImVec2 size) {
    if (corner_.x - size.x < room_.x) {
      corner_ = {room_.right(), corner_.y + size.y + ui_.px(6)};
    }
    card_ = {corner_.x - size.x, corner_.y, size.x, size.y};
    corner_.x = card_.x - ui_.px(6);
  }

  bool fits() const { return card_.bottom() <= room_.bottom() && card_.x >= room_.x; }

  Ui& ui_;
  Box room_;
  Box flag_;
  ImVec2 corner_;
  /// The bottom left corner of all the cards so far.
  ImVec2 taken_;
  Box card_;
};

void draw_small_picture(const Ui& ui, const Viewport& viewport, const Picture& picture) {
  Ui::pen().AddRectFilled(viewport.box.first(), viewport.box.last(), night);
  viewport.draw(Ui::pen(), picture.layers());
  const Box mat = viewport.box.shrunk(-2 * ui.scale);  // It rounds the corners.
  Ui::pen().AddRect(mat.first(), mat.last(), ui.theme.paper, ui.px(11), 0, 5 * ui.scale);
}

void draw_small_flag(const Ui& ui, const Viewport& viewport, const ExactPoint& flag) {
  if (const ImVec2 foot = viewport.to_screen(flag); viewport.box.contains(foot)) {
    ui.art.draw(Ui::pen(), "small-flag", foot);
  }
}

void draw_lawn(Ui& ui, const Session& session, const Box& box, bool flipped) {
  const View& view = session.navigator.view();
  // A wider fence than this is left out of sight, or the path would be a speck.
  constexpr double widest = 10;
  const double fence = view.typed_rule ? view.typed_rule->fence.value_or(fence_radius) : fence_radius;
  const Viewport lawn{
      {.centre = {}, .zoom = Decimal(1.8 / std::min(fence, widest))}, session.sizes().inset, box, flipped};
  ImDrawList& pen = Ui::pen();
  pen.AddRectFilled(box.first(), box.last(), ui.theme.lawn, ui.px(10));
  const float radius = lawn.to_screen(exact(Point{std::min(fence, widest), 0})).x - box.centre().x;
  constexpr int dashes = 28;
  for (int dash = 0; fence <= widest && dash < dashes; ++dash) {
    const float turn = 2 * std::numbers::pi_v<float> / dashes;
    pen.PathArcTo(box.centre(), radius, turn * static_cast<float>(dash), turn * (static_cast<float>(dash) + 0.6F), 2);
    pen.PathStroke(ui.theme.fence, 0, 1.5F * ui.scale);
  }
  draw_path(ui, pen, session.journey, lawn, Ground::lawn);
  if (const auto& flag = view.julia ? view.julia : session.navigator.location().flag) {
    draw_small_flag(ui, lawn, *flag);
  }
  draw_bunny(ui, pen, session.journey, lawn, Ground::lawn);
  ui.mirror.add({"picture", "lawn", box, {{"aria-label", "The bunny’s path on the whole lawn, inside the fence"}}});
}

void draw_minimap(Ui& ui, const Session& session, const Viewport& main, const Box& box) {
  const Viewport map{whole_set(main.view, session.sizes().inset), session.sizes().inset, box, main.flipped};
  draw_small_picture(ui, map, session.minimap);

  // A frame too small to be seen is enlarged, and keeps its shape and its turn.
  const Point right = axes_of(main.view.transform).right * (main.size.width / 2.0);
  const Point up = axes_of(main.view.transform).up * (main.size.height / 2.0);
  const double true_scale = (pixel_size(main.view, main.size) / pixel_size(map.view, {1, 1})).to_double() * box.height;
  const double longest = std::max(length(right), length(up));
  const double scale = std::clamp(true_scale, ui.px(6) / longest, 9 * box.height / longest);
  const Box inner = box.shrunk(ui.px(4));
  const ImVec2 middle = map.to_screen(main.view.centre);
  const ImVec2 centre{std::clamp(middle.x, inner.x, inner.right()), std::clamp(middle.y, inner.y, inner.bottom())};
  Ui::pen().PushClipRect(box.shrunk(ui.px(1)).first(), box.shrunk(ui.px(1)).last(), true);
  for (const auto& [colour, width] : {std::pair(overlay_dark, ui.px(4)), std::pair(overlay_light, ui.px(2))}) {
    for (const Point corner : {up - right, up + right, right - up, -up - right}) {
      const ImVec2 at{centre.x + static_cast<float>(corner.re * scale),
                      centre.y + static_cast<float>(corner.im * (map.flipped ? scale : -scale))};
      // An upright frame is kept inside, so that it shows even when it holds the whole map.
      Ui::pen().PathLineTo(main.view.transform != Transform{} ? at
                                                              : ImVec2{std::clamp(at.x, inner.x, inner.right()),
                                                                       std::clamp(at.y, inner.y, inner.bottom())});
    }
    Ui::pen().PathStroke(colour, ImDrawFlags_Closed, width);
  }
  Ui::pen().PopClipRect();
  ui.mirror.add({"picture", "map", box, {{"aria-label", "The whole set, with a frame around your view"}}});
}

}  // namespace

float inset_side(const Ui& ui) {
  const float shorter = std::min(ui.screen.width, ui.screen.height) / ui.scale;
  return std::floor(std::clamp(shorter * 0.26F, 84.0F, 176.0F));
}

Box draw_insets(Ui& ui, Session& session, const Viewport& viewport, const Box& room) {
  const std::optional<ExactPoint>& flag = session.navigator.location().flag;
  InsetRow row(ui, room, flag ? flag_handle(ui, viewport, *flag) : Box{});
  if (journey_leaves(session.journey, viewport)) {
    if (const auto box = row.begin("lawn", "The path")) {
      draw_lawn(ui, session, *box, viewport.flipped);
      ui.end();
    }
  }

  const std::optional<ExactPoint> julia = session.navigator.view().julia;
  const auto other = session.shows_other_side() ? session.navigator.other_side(session.sizes().inset) : std::nullopt;
  if (const auto box = other ? row.begin("other-side", julia ? "The flag" : "Julia set") : std::nullopt; box && other) {
    const Viewport inset{*other, session.sizes().inset, *box, viewport.flipped};
    draw_small_picture(ui, inset, session.other_side);
    if (julia) {
      draw_small_flag(ui, inset, *julia);
    }
    const ImVec2 badge{box->right() - ui.px(15), box->bottom() - ui.px(15)};
    Ui::pen().AddCircleFilled(badge, ui.px(12), overlay_dark);
    ui.art.draw(Ui::pen(), "small-swap", badge, overlay_light);
    const std::string label = julia ? "Swap back to the map of flags" : "Swap with the Julia set";
    if (ui.mirror.add({"button", "swap", row.card(), {{"aria-label", label}, {"title", label}}})) {
      swap_julia(session);
    }
    ui.end();
  }

  if (const auto box = session.instruments.minimap ? row.begin("minimap", "You are here") : std::nullopt) {
    draw_minimap(ui, session, viewport, *box);
    ui.end();
  }
  return row.all_cards();
}

}  // namespace mandelhop
