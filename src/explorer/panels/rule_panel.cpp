#include "base/say.hpp"
#include "explorer/model/commands.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/panels/own_rule_section.hpp"
#include "explorer/panels/panels.hpp"
#include "location/limits.hpp"
#include "location/typed_point.hpp"
#include "location/typed_setting.hpp"
#include "location/whole_set.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <array>

namespace mandelhop {
namespace {

constexpr std::array<std::string_view, 3> rule_labels{"Mandelbrot", "Tricorn", "Burning Ship"};
constexpr std::array<std::string_view, 3> rule_notes{
    "Hop, then walk.",
    "Mirror top and bottom, hop, then walk.",
    "Fold into the top right quarter, hop, then walk. With up pointing up, the ship sails upside down.",
};

void step_limit(Ui& ui, Session& session) {
  const View view = session.navigator.view();
  const auto set = [&](std::optional<Steps> limit) {
    View next = view;
    next.iterations = limit;
    session.navigator.go(next, Motion::jump);
  };
  const Steps limit = session.limit();
  heading(ui, "Step limit");
  note(ui, "How long to wait for a bunny before calling its pixel dark. More steps bring out more detail.");
  if (bool automatic = !view.iterations; toggle(ui, "Choose it for me", automatic)) {
    set(automatic ? std::nullopt : std::optional(limit));
  }
  if (const auto text = text_field(ui, {"Step limit", "Set", with_commas(limit)})) {
    const auto typed = parse_step_limit(*text);
    typed ? set(*typed) : session.complain(typed.error());
  }
  if (button(ui, "Halve", limit > 1 ? Emphasis::plain : Emphasis::disabled)) {
    set(limit / 2);
  }
  if (button(ui, "Double", limit < limits::iterations ? Emphasis::plain : Emphasis::disabled)) {
    set(static_cast<Steps>(std::min(2 * std::int64_t{limit}, limits::iterations)));
  }
}

/// A place in one set means nothing in another, so a new rule is first seen whole.
void change_formula(Session& session, Formula formula, Record record) {
  View view = session.navigator.view();
  session.instruments.rule_draft.beside.reset();
  if (view.formula != formula || view.typed_rule) {
    view.formula = formula;
    view.typed_rule.reset();
    session.navigator.go(whole_set(view, session.navigator.size()), Motion::jump, record);
  }
}

void julia_mode(Ui& ui, Session& session) {
  View view = session.navigator.view();
  heading(ui, "Julia set");
  if (bool julia = view.julia.has_value(); toggle(ui, "Julia mode", julia)) {
    swap_julia(session);
  }
  note(ui, "The flag stands still, and each pixel is a different place for the bunny to start.");
  if (!view.julia) {
    return;
  }
  if (const auto text = text_field(ui, {"The Julia set’s flag", "Move", as_written_here(point_text(*view.julia))})) {
    if (const auto point = parse_point(as_read_here(*text), say("flag"))) {
      view.julia = *point;
      session.navigator.go(view, Motion::jump);
    } else {
      session.complain(point.error());
    }
  }
}

void our_rules(Ui& ui, Session& session) {
  const View view = typed::tuned(session.navigator.view());
  const Formula formula = view.formula;
  const std::size_t rule = view.typed_rule ? rule_labels.size() : static_cast<std::size_t>(formula.rule);
  if (const auto picked = choice(ui, rule_labels, rule)) {
    change_formula(session, {static_cast<Rule>(*picked), formula.power}, Record::step);
  }
  if (Location next = session.navigator.location();
      (formula.rule == Rule::burning_ship || next.flip) && toggle(ui, "Turn the picture over", next.flip)) {
    session.navigator.go(next, Motion::jump);
  }
  if (view.typed_rule) {
    return;
  }
  note(ui, rule_notes.at(rule));

  const Slider powers{"Power", 2, limits::power, 1, static_cast<double>(formula.power), std::to_string(formula.power)};
  if (const auto power = slider(ui, powers)) {
    change_formula(session, {formula.rule, static_cast<int>(*power)}, Record::stroke);
  }
  if (button(ui, "Lower power", formula.power > 2 ? Emphasis::plain : Emphasis::disabled)) {
    change_formula(session, {formula.rule, formula.power - 1}, Record::step);
  }
  if (button(ui, "Higher power", formula.power < limits::power ? Emphasis::plain : Emphasis::disabled)) {
    change_formula(session, {formula.rule, formula.power + 1}, Record::step);
  }
}

}  // namespace

void rule_panel(Ui& ui, Session& session) {
  rule_box(ui, session);
  heading(ui, "Examples");
  rule_examples(ui, session);
  heading(ui, "Rules that go to any depth");
  our_rules(ui, session);
  start_and_fence(ui, session);
  step_limit(ui, session);
  julia_mode(ui, session);
}

}  // namespace mandelhop
