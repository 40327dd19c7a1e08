#include "explorer/model/commands.hpp"
#include "explorer/model/skew.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/panels/panels.hpp"
#include "explorer/ui/knobs.hpp"
#include "location/limits.hpp"
#include "location/typed_number.hpp"
#include "location/typed_point.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace mandelhop {
namespace {

std::string degrees_text(double degrees) {
  return (degrees <= -0.5 ? "−" : "") + std::to_string(std::lround(std::abs(degrees))) + "°";
}

/// The dial, with two buttons beside it.
void turning(Ui& ui, Session& session) {
  Navigator& navigator = session.navigator;
  const double degrees = tidy_degrees(shown_rotation(navigator.location()));
  const Box box = Ui::place(ui.px(104), ui.px(104));
  if (const auto turned = dial(ui, box, "Turn the picture", degrees, degrees_text(degrees))) {
    navigator.turn_to(*turned, Motion::jump, Record::stroke);
  }
  ImGui::SameLine(0, ui.px(14));
  ImGui::BeginGroup();
  Ui::place(1, 1);
  if (wide_button(ui, "Straighten", navigator.view().transform == Transform{} ? Emphasis::disabled : Emphasis::plain)) {
    View view = navigator.view();
    view.transform = {};
    navigator.go(view, Motion::ease);
  }
  if (wide_button(ui, "Unskew")) {
    typed::is_own(navigator.view()) ? session.complain({"Unskewing does not work for a rule of your own."})
                                    : session.errands.unskew(navigator.view(), session.limit());
  }
  ImGui::EndGroup();
}

void stretching(Ui& ui, Session& session) {
  View view = session.navigator.view();
  Transform& transform = view.transform;
  if (transform.stretch < 1) {  // A squeeze is a stretch the other way.
    transform = {transform.rotate, 1 / transform.stretch, transform.stretch_angle + 90};
  }
  const double doublings = std::log2(transform.stretch);
  const Slider stretch{"Stretch", 0,         std::max(8.0, std::ceil(doublings)),
                       0.05,      doublings, rounded_text(transform.stretch) + "×"};
  if (const auto picked = slider(ui, stretch)) {
    transform.stretch = std::min(Decimal(WideFloat(std::exp2(*picked)), 3).to_double(), limits::stretch);
    transform.stretch_angle = transform.stretch == 1 ? 0 : transform.stretch_angle;
    session.navigator.go(view, Motion::jump, Record::stroke);
  }
  const double direction = std::remainder(transform.stretch_angle, 180);
  if (transform.stretch == 1) {
    note(ui, "Deep places of the Burning Ship are drawn out into streaks. Unskew finds the stretch that undoes that.");
  } else if (const auto picked = slider(ui, {"Its direction", -90, 90, 1, direction, degrees_text(direction)})) {
    transform.stretch_angle = *picked;
    session.navigator.go(view, Motion::jump, Record::stroke);
  }
}

}  // namespace

void scale_panel(Ui& ui, Session& session) {
  constexpr double metres_a_css_pixel = 0.0254 / 96;
  View view = session.navigator.view();
  const double metres_high = session.sizes().main.height / session.sizes().density * metres_a_css_pixel;
  result(ui, "Zoom", say("Zoom {zoom}", {{"zoom", rounded_text(view.zoom.to_wide())}}));
  paragraph(ui, size_comparison(view.zoom, metres_high));

  toggle(ui, "Minimap", session.instruments.minimap);
  if (bool axes = session.navigator.location().axes; toggle(ui, "Axes", axes)) {
    toggle_axes(session);
  }
  if (button(ui, "Draw a box to zoom into")) {
    session.instruments.tool = Tool::box;
    session.instruments.panel = PanelId::none;
  }

  heading(ui, "Turn and stretch");
  turning(ui, session);
  if (Location next = session.navigator.location(); toggle(ui, "Turn the picture over", next.flip)) {
    session.navigator.go(next, Motion::jump);
  }
  stretching(ui, session);

  heading(ui, "The middle of the picture");
  readout(ui, "The centre", as_written_here(point_text(view.centre)));
  heading(ui, "Exact zoom");
  if (const auto text = text_field(ui, {"Exact zoom", "Set", as_written_here(view.zoom.text())})) {
    if (const auto zoom = parse_zoom(as_read_here(*text))) {
      view.zoom = *zoom;
      session.navigator.go(view, Motion::fly);
    } else {
      session.complain(zoom.error());
    }
  }
}

}  // namespace mandelhop
