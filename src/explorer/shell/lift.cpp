#include "explorer/shell/lift.hpp"

#include "explorer/overlays/overlays.hpp"
#include "explorer/shell/bars.hpp"

#include <algorithm>
#include <cmath>

namespace mandelhop {
namespace {

float lift_for_middle(const Ui& ui, const Box& sheet) {
  return (ui.screen.height - sheet.y - ui.px(bar_height + screen_margin)) / 2;
}

/// The nearest to that which keeps the flag clear of the bars and the sheet, and leaves no gap.
float lift_for_flag(const Ui& ui, const Session& session, const Box& sheet) {
  const Location& location = session.navigator.location();
  const Viewport unmoved{location.view, session.sizes().main, ui.screen, location.flip};
  const Box handle = location.flag ? flag_handle(ui, unmoved, *location.flag) : Box{};
  const float usual = lift_for_middle(ui, sheet);
  if (!handle.overlaps(ui.screen)) {
    return usual;
  }
  const float least = handle.bottom() + ui.px(screen_margin) - sheet.y;
  const float most = handle.y - ui.px(bar_height + 2 * screen_margin);
  return std::max(std::min(std::max(std::min(usual, most), least), ui.screen.height - sheet.y), 0.0F);
}

}  // namespace

float Lift::update(const Ui& ui, const Session& session, const std::optional<Box>& sheet) {
  const Location& location = session.navigator.location();
  // A gesture moves only the picture or only the flag. Links and searches move both, or one to the other.
  const bool has_travelled =
      location.view.centre != centre_ && (location.flag != flag_ || location.flag == location.view.centre);
  centre_ = location.view.centre;
  flag_ = location.flag;
  if (!sheet || session.instruments.panel != PanelId::flag) {
    for_flag_.reset();
    return sheet ? std::round(lift_for_middle(ui, *sheet)) : 0;
  }
  if (!for_flag_ || has_travelled) {
    for_flag_ = lift_for_flag(ui, session, *sheet) / ui.screen.height;
  }
  return std::round(*for_flag_ * ui.screen.height);
}

}  // namespace mandelhop
