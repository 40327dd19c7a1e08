#include "explorer/model/commands.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/panels/panels.hpp"
#include "location/typed_point.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mandelhop {
namespace {

void outcome(Ui& ui, const Session& session) {
  const Journey& journey = session.journey;
  if (journey.trace().path.empty()) {
    result(ui, "The bunny’s fate", "Following the bunny…");
    return;
  }
  result(ui, "The bunny’s fate", outcome_label(journey.trace(), journey.limit()));
  const bool periods_shown = session.navigator.location().colours.mode == "period";
  if (!journey.formula() && journey.trace().period != 0) {
    note(ui, "The bunny seems to have settled. For a rule of your own, that is not proved.");
    return;
  }
  note(ui, outcome_sentence(journey.trace(), journey.limit(), periods_shown));
}

std::string position_text(const Journey& journey) {
  const Gait gait = journey.pose().gait;
  const Gap step{"step", std::llround(std::ceil(journey.position()))};
  if (gait == Gait::hopping || gait == Gait::walking) {
    return gait == Gait::hopping ? say("hopping to step {step}", {step}) : say("walking to step {step}", {step});
  }
  return say("step {step}", {step});
}

void timeline(Ui& ui, Session& session) {
  Journey& journey = session.journey;
  const auto seek = [&](double position) {
    journey.pause();
    journey.seek(position);
  };
  // A short path is scrubbed through its hops and walks; on a long one they would be thinner than a pixel.
  const double step = journey.last_step() <= 100 ? 0.05 : 1;
  if (const auto position = slider(
          ui, {"Timeline", 0, journey.last_step(), step, journey.position(), position_text(journey), "finish"})) {
    seek(*position);
  }

  // Like the timeline, these run from the left in every language.
  const Box row = Ui::place(Ui::width(), ui.px(40));
  const float pitch = std::floor((row.width + ui.px(6)) / 4);
  float left = row.x;
  const auto control = [&](std::string_view icon, std::string_view label) {
    const Box box{left, row.y, pitch - ui.px(6), row.height};
    left += pitch;
    Ui::pen().AddRectFilled(box.first(), box.last(), ui.theme.wash, ui.px(12));
    return icon_button(ui, box, {icon, label});
  };
  if (control("start", "Back to the start")) {
    seek(0);
  }
  if (control("back", "One step back")) {
    seek(std::ceil(journey.position()) - 1);
  }
  if (control(journey.playing() ? "pause" : "play", journey.playing() ? "Pause" : "Play")) {
    journey.playing() ? journey.pause() : journey.play(session.now());
  }
  if (control("on", "One step on")) {
    seek(std::floor(journey.position()) + 1);
  }
  if (journey.trace().escape_step > most_trace_points) {
    note(ui, say("The timeline holds only the first {steps} steps.", {{"steps", most_trace_points}}));
  }
}

void searches(Ui& ui, Session& session) {
  const View view = typed::tuned(session.navigator.view());
  if (view.typed_rule && !view.julia) {
    note(ui, "Flying to a bulb or a small copy does not work for a rule of your own.");
  }
  if (view.julia || view.typed_rule || view.formula.rule != Rule::mandelbrot) {
    return;
  }
  heading(ui, "Fly to");
  if (session.errands.nucleus().busy()) {
    const NucleusSearch::Progress progress = session.errands.nucleus().progress();
    note(ui, progress.period == 0 ? "Looking for a cycle…"
                                  : say("Closing in on period {period}…", {{"period", progress.period}}));
    progress_bar(ui, "Search", progress.fraction);
    if (button(ui, "Stop looking")) {
      session.errands.cancel();
    }
    return;
  }
  if (session.navigator.location().flag && button(ui, "This bulb’s centre")) {
    session.find(NucleusGoal::bulb_centre);
  }
  if (button(ui, "The nearest small copy")) {
    session.find(NucleusGoal::small_copy);
  }
  toggle(ui, "Stop three quarters of the way", session.instruments.stop_short);
  if (session.instruments.stop_short) {
    note(ui,
         "On the way to a small copy, the pattern you left comes back doubled. Go a little off its middle and search "
         "again, to double that too.");
  }
}

void pointer_tool(Ui& ui, Session& session) {
  constexpr std::array<std::string_view, 3> labels{"Dragging", "Clicking", "Hovering"};
  constexpr std::array<std::string_view, 2> touch_labels{"Dragging", "Tapping"};
  constexpr std::array tools{Tool::zoom, Tool::plant, Tool::hover};
  const auto index =
      static_cast<std::size_t>(std::find(tools.begin(), tools.end(), session.instruments.tool) - tools.begin());
  heading(ui, "Move it by");
  using Labels = std::span<const std::string_view>;
  if (const auto picked =
          choice(ui, session.page.touch ? Labels(touch_labels) : Labels(labels), index % tools.size())) {
    session.instruments.tool = tools.at(*picked);
  }
}

}  // namespace

void flag_panel(Ui& ui, Session& session) {
  Navigator& navigator = session.navigator;
  const bool is_start = navigator.view().julia.has_value();
  const std::optional<ExactPoint> flag = navigator.location().flag;
  if (!flag) {
    paragraph(ui, is_start ? "In a Julia set the flag stands still, and each pixel is a place for the bunny to start."
                           : "Why does a spot have its colour? Plant the flag there, and watch the bunny answer.");
    if (button(ui, is_start ? "Put the bunny down" : "Plant the flag", Emphasis::strong)) {
      plant_in_sight(session);
    }
    searches(ui, session);
    return;
  }

  outcome(ui, session);
  timeline(ui, session);
  searches(ui, session);
  heading(ui, is_start ? "The bunny starts at" : "The flag is at");
  readout(ui, is_start ? "The start’s position" : "The flag’s position", as_written_here(point_text(*flag)));
  if (bool on = session.listening.on(); toggle(ui, "Hear the bunny", on)) {
    session.listening.turn(session, on);
  }
  if (!is_start) {
    toggle(ui, "Show its Julia set", session.instruments.julia);
  }
  pointer_tool(ui, session);

  Ui::place(1, ui.px(2));
  if (button(ui, "Centre on it")) {
    View view = navigator.view();
    view.centre = *flag;
    navigator.go(view, Motion::fly);
  }
  if (button(ui, "Put it away")) {
    navigator.set_flag(std::nullopt);
    session.instruments.tool = Tool::zoom;
  }
}

}  // namespace mandelhop
