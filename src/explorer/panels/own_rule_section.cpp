#include "explorer/panels/own_rule_section.hpp"

#include "base/say.hpp"
#include "explorer/model/commands.hpp"
#include "explorer/model/own_rule.hpp"
#include "location/typed_number.hpp"
#include "location/whole_set.hpp"
#include "math/typed/advice.hpp"
#include "math/typed/examples.hpp"
#include "math/typed/parser.hpp"
#include "math/typed/typed_rule.hpp"
#include "math/typed/typeset.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace mandelhop {
namespace {

constexpr double usual_slider_reach = 4;

/// Both twins are in web/explorer/rule-twins.ts. Gives the text whenever the reader changes it.
std::optional<std::string> box_and_reading(Ui& ui, const std::string& text) {
  const typed::Parsed parsed = typed::parse_rule(text);
  const typed::Mistake mistake = parsed.mistake.value_or(typed::Mistake{});
  auto changed = ui.mirror.add(
      {"rule",
       "rule",
       Ui::place(Ui::width(), ui.px(40)),
       {{"aria-label", "Type a rule"},
        {"value", text},
        {"aria-invalid", truth(parsed.mistake.has_value())},
        {"data-mistake", std::to_string(mistake.first) + " " + std::to_string(mistake.first + mistake.count)}}});
  ui.mirror.add({"reading",
                 "reading",
                 Ui::place(Ui::width(), ui.px(52)),
                 {{"data-mathml", typed::mathml_of(parsed.expression)}, {"data-sentence", mistake.sentence}}});
  return changed;
}

void named_slider(Ui& ui, Session& session, typed::Operation letter, const char* name, double TypedRule::* value) {
  TypedRule rule = rule_of(session.navigator.view());
  if (!typed::parse_rule(rule.text).expression.has(letter) && !typed::parse_start(rule.start).expression.has(letter)) {
    return;
  }
  const double reach = std::max(usual_slider_reach, std::ceil(std::abs(rule.*value)));
  if (const auto slid =
          slider(ui, {name, -reach, reach, 0.01, rule.*value, as_written_here(Decimal(rule.*value).text())})) {
    rule.*value = *slid;
    change_rule(session, rule, Record::stroke);
  }
}

void offer_advice(Ui& ui, Session& session, TypedRule rule) {
  const std::optional<typed::Blank> blank = typed::why_blank(rule);
  if (!blank) {
    if (typed::fence_is_too_near(rule) && wide_button(ui, "Widen the fence")) {
      rule.fence = typed::wide_fence;
      change_rule(session, rule, Record::step);
    }
    return;
  }
  paragraph(ui, blank->reason);
  rule.start = blank->better_start;
  if (!rule.start.empty() && wide_button(ui, say("Start at {start}", {{"start", rule.start}}), Emphasis::strong)) {
    change_rule(session, rule, Record::step);
  }
}

}  // namespace

void rule_box(Ui& ui, Session& session) {
  if (const auto text = box_and_reading(ui, text_in_box(session))) {
    type_rule(session, *text);
  }
  named_slider(ui, session, typed::Operation::a, "a", &TypedRule::a);
  named_slider(ui, session, typed::Operation::b, "b", &TypedRule::b);
  const View view = session.navigator.view();
  if (!typed::is_own(view)) {
    note(ui, view.typed_rule ? "This is one of our own rules, so it goes to any depth."
                             : "Type over this rule to make your own: z is the bunny, and c is the flag.");
    return;
  }
  if (!view.julia) {
    offer_advice(ui, session, *view.typed_rule);
  }
  note(ui, typed::unproved_sentence());
  if (view.zoom.to_double() > 2 * whole_set(view, session.navigator.size()).zoom.to_double() &&
      button(ui, "See all of it")) {
    go_home(session);
  }
}

void rule_examples(Ui& ui, Session& session) {
  View view = session.navigator.view();
  const std::string text = rule_of(view).text;
  std::vector<std::string_view> names;
  std::vector<TypedRule> rules;
  for (const typed::Example& example : typed::examples) {
    names.push_back(example.name);
    rules.push_back(example.rule());
  }
  if (const std::optional<TypedRule>& own = session.instruments.rule_draft.own) {
    names.emplace_back("Mine");
    rules.push_back(*own);
  }
  const auto shown = static_cast<std::size_t>(std::ranges::find(rules, text, &TypedRule::text) - rules.begin());
  if (const auto picked = choice(ui, names, shown)) {
    view.formula = {};
    view.typed_rule = rules[*picked];
    session.instruments.rule_draft.beside.reset();
    session.navigator.go(whole_set(view, session.navigator.size()), Motion::jump);
  }
}

void start_and_fence(Ui& ui, Session& session) {
  TypedRule rule = rule_of(session.navigator.view());
  if (!session.navigator.view().julia) {
    heading(ui, "The bunny starts at");
    if (const auto text = text_field(ui, {"The bunny’s start", "Start", rule.start.empty() ? "0" : rule.start})) {
      const Result<std::string> start = typed::checked_start(*text);
      rule.start = start && *start != "0" ? *start : "";
      start ? change_rule(session, rule, Record::step) : session.complain(start.error());
    }
  }
  heading(ui, "The fence is at");
  const std::string distance = as_written_here(Decimal(rule.fence.value_or(fence_radius)).text());
  if (const auto text = text_field(ui, {"The fence’s distance", "Build", distance})) {
    const Result<double> fence =
        parse_between(as_read_here(*text), say("fence"), typed::least_fence, typed::most_fence);
    rule.fence = fence && *fence != fence_radius ? std::optional(*fence) : std::nullopt;
    fence ? change_rule(session, rule, Record::step) : session.complain(fence.error());
  }
}

}  // namespace mandelhop
