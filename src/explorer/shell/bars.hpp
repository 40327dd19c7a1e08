#pragma once

#include "explorer/model/session.hpp"
#include "explorer/ui/ui.hpp"

/// The buttons that are always there, along the screen's edges. Boxes are as laid out from the left: see `Ui::sided`.
namespace mandelhop {

/// In points.
inline constexpr float screen_margin = 8;
inline constexpr float bar_height = 44;

/// Where the row of panel buttons is while no panel is in its way.
Box dock_box(const Ui& ui);

/// As much of `room` as is left of the zoom bar's column.
Box clear_of_zoom_bar(const Ui& ui, const Box& room);

/// Bars make way for the open panel, which has the box `covered`. Returns the room that is left between them.
Box draw_bars(Ui& ui, Session& session, const Box& covered);

}  // namespace mandelhop
