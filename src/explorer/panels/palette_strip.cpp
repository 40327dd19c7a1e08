#include "explorer/panels/palette_strip.hpp"

#include "explorer/model/wording.hpp"
#include "explorer/ui/colour_strip.hpp"
#include "explorer/ui/knobs.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace mandelhop {
namespace {

void draw_stop(const Ui& ui, ImVec2 tip, std::uint32_t colour, bool chosen) {
  const ImVec2 centre{tip.x, tip.y + ui.px(19)};
  const ImU32 rim = chosen ? ui.theme.ink : ui.theme.quiet_ink;
  const float radius = ui.px(chosen ? 13 : 10);
  ImDrawList& pen = Ui::pen();
  pen.AddTriangleFilled(tip, {tip.x + ui.px(6), tip.y + ui.px(12)}, {tip.x - ui.px(6), tip.y + ui.px(12)}, rim);
  pen.AddCircleFilled(centre, radius, rim);
  if (chosen) {
    pen.AddCircleFilled(centre, radius - ui.px(2), ui.theme.paper);
  }
  pen.AddCircleFilled(centre, ui.px(9), packed(rgba_of(colour)));
}

/// The stretch of the palette that has handles.
struct Part {
  double from = 0;
  double length = 1;

  bool holds(const ColourStop& stop) const { return share_of(stop) >= -1e-3 && share_of(stop) <= 1 + 1e-3; }
  double share_of(const ColourStop& stop) const { return (stop.position - from) / length; }
};

/// A palette from a file can have more stops than fit side by side. The whole is then shown small, with a frame that
/// slides along it.
Part part_shown(Ui& ui, PaletteDraft& draft, double& from) {
  constexpr std::size_t most_side_by_side = 12;
  constexpr double stops_in_a_part = 8;
  if (draft.stops.size() <= most_side_by_side) {
    return {};
  }
  const double length = stops_in_a_part / static_cast<double>(draft.stops.size());
  const Box row = Ui::place(Ui::width(), ui.px(32));
  const Box whole{row.x + ui.px(12), row.y + ui.px(7), row.width - ui.px(24), ui.px(18)};
  const double middle = from + length / 2;
  const auto frame_at = [&](double position) {
    const float width = std::max(whole.width * static_cast<float>(length), ui.px(12));
    return Box{whole.x + whole.width * static_cast<float>(position) - width / 2, row.y + ui.px(2), width, ui.px(28)};
  };
  const Box grip = frame_at(middle).shrunk(-ui.px(8));
  const auto input = knob(ui, {"Part of the palette", grip, 0, 100, 100 * middle, percent_text(middle)});
  if (input && input->kind == KnobInput::Kind::drag) {
    from = (input->to.x - whole.x) / whole.width - length / 2;
  } else if (input) {
    from += input->steps * length / 2;
  }
  from = std::clamp(from, 0.0, 1 - length);
  // The chosen stop is always in sight. If the frame moves, the choice follows it; otherwise it follows the choice.
  if (!Part{from, length}.holds(draft.stops[draft.chosen])) {
    if (input && input->kind != KnobInput::Kind::choose) {
      draft.chosen = nearest_stop(draft.stops, from + length / 2);
    }
    const double position = draft.stops[draft.chosen].position;
    from = std::clamp(std::clamp(from, position - length, position), 0.0, 1 - length);
  }

  draw_colour_strip(whole, ui.px(6), {.stops = draft.stops});
  const Box frame = frame_at(from + length / 2);
  Ui::pen().AddRect(frame.first(), frame.last(), ui.theme.paper, ui.px(5), 0, ui.px(5));
  Ui::pen().AddRect(frame.first(), frame.last(), ui.theme.ink, ui.px(5), 0, ui.px(2));
  return {from, length};
}

/// The part's colours, as a palette of their own.
Stops enlarged(const Stops& stops, Part part) {
  Stops seen{{0, hex_of(colour_between(stops, part.from))}};
  for (const ColourStop& stop : stops) {
    if (part.holds(stop)) {
      seen.push_back({std::clamp(part.share_of(stop), 0.0, 1.0), stop.colour});
    }
  }
  seen.push_back({1, hex_of(colour_between(stops, part.from + part.length * 0.9999))});
  return seen;
}

void strip_with_stops(Ui& ui, PaletteDraft& draft, Part part) {
  const Box whole = Ui::place(Ui::width(), ui.px(76));
  const Box strip{whole.x + ui.px(12), whole.y, whole.width - ui.px(24), ui.px(38)};
  const auto position_at = [&](ImVec2 at) {
    return part.from + part.length * std::clamp((at.x - strip.x) / strip.width, 0.0F, 1.0F);
  };
  const auto tip_of = [&](const ColourStop& stop) {
    return ImVec2{strip.x + strip.width * static_cast<float>(part.share_of(stop)), strip.bottom() + ui.px(1)};
  };
  const Stops shown = draft.stops;
  const std::size_t chosen = draft.chosen;
  draw_colour_strip(strip, ui.px(10), {.stops = enlarged(shown, part)});
  if (const auto report = ui.mirror.add({"spot", "strip", strip, {{"title", "Add a colour here"}}})) {
    draft.chosen = add_stop(draft.stops, position_at(read_knob_input(ui, *report).to));
  }
  for (std::size_t index = 0; index < shown.size(); ++index) {
    if (!part.holds(shown[index])) {
      continue;
    }
    draw_stop(ui, tip_of(shown[index]), shown[index].colour, false);
    const Box box{tip_of(shown[index]).x - ui.px(12), strip.bottom(), ui.px(24), ui.px(44)};
    const double position = shown[index].position;
    const std::string label = say("Colour {number}", {{"number", index + 1}});
    const auto input = knob(ui, {label, box, 0, 100, 100 * position, percent_text(position), index == chosen});
    if (!input) {
      continue;
    }
    draft.record = input->kind == KnobInput::Kind::remove ? Record::step : Record::stroke;
    // The twin that holds the pointer keeps its index, while the stop may have passed others.
    switch (input->kind) {
      case KnobInput::Kind::choose: draft.chosen = index; break;
      case KnobInput::Kind::drag: draft.chosen = move_stop(draft.stops, chosen, position_at(input->to)); break;
      case KnobInput::Kind::step: nudge_stop(draft.stops, chosen, input->steps * part.length / 100); break;
      case KnobInput::Kind::remove: draft.chosen = remove_stop(draft.stops, chosen); break;
    }
  }
  draw_stop(ui, tip_of(shown[chosen]), shown[chosen].colour, true);
}

}  // namespace

void palette_strip(Ui& ui, PaletteDraft& draft, double& part_from) {
  strip_with_stops(ui, draft, part_shown(ui, draft, part_from));
}

}  // namespace mandelhop
