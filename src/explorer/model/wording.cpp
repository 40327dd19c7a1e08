#include "explorer/model/wording.hpp"

#include <array>
#include <cmath>
#include <string_view>

namespace mandelhop {
namespace {

struct Thing {
  std::string_view name;
  double metres;
};

/// Round figures, smallest first.
constexpr std::array things{
    Thing{"a grain of rice", 0.006},
    Thing{"a coin", 0.023},
    Thing{"an apple", 0.075},
    Thing{"your hand", 0.18},
    Thing{"a cat", 0.5},
    Thing{"a bicycle", 1.8},
    Thing{"a bus", 12},
    Thing{"a football pitch", 105},
    Thing{"the height of Mount Everest", 8849},
    Thing{"a marathon", 42'195},
    Thing{"the Moon", 3.47e6},
    Thing{"the Earth", 1.27e7},
    Thing{"the way to the Moon", 3.84e8},
    Thing{"the Sun", 1.39e9},
    Thing{"the way to the Sun", 1.5e11},
    Thing{"the orbit of Neptune", 9e12},
    Thing{"the way to the next star", 4e16},
    Thing{"the Milky Way", 9e20},
    Thing{"the way to the Andromeda galaxy", 2.4e22},
    Thing{"the observable universe", 8.8e26},
};

}  // namespace

std::string rounded_text(WideFloat value) {
  const Decimal rounded(value, 2);
  const std::int64_t magnitude = rounded.magnitude();
  if (magnitude >= 3 && magnitude < 6) {
    return with_commas(std::llround(rounded.to_double()));
  }
  if (magnitude > -4 && magnitude < 3) {
    return as_written_here(rounded.positional());
  }
  const Decimal leading(false, rounded.digits(), rounded.exponent() - magnitude);
  return (rounded.digits() == "1" ? "" : as_written_here(leading.positional()) + "×") + "10" + superscript(magnitude);
}

std::string percent_text(double share) { return say("{percent}%", {{"percent", std::lround(100 * share)}}); }

std::string with_raised_powers(std::string_view text) {
  std::string result;
  bool raised = false;
  for (const char letter : text) {
    raised = letter == '^' || (raised && letter >= '0' && letter <= '9');
    if (letter != '^') {
      result += raised ? superscript(letter - '0') : std::string(1, letter);
    }
  }
  return result;
}

std::string outcome_label(const Trace& trace, Steps limit) {
  if (trace.escape_step != 0) {
    return say("Escapes at step {step}", {{"step", trace.escape_step}});
  }
  return trace.period != 0 ? say("Stays, with period {period}", {{"period", trace.period}})
                           : say("Stays for {limit, plural, one {# step} other {# steps}}", {{"limit", limit}});
}

std::string outcome_sentence(const Trace& trace, Steps limit, bool periods_shown) {
  if (trace.escape_step != 0) {
    return say("The bunny crosses the fence at step {step}. That step picks the colour here.",
               {{"step", trace.escape_step}});
  }
  if (trace.period == 0) {
    return say(
        "The bunny is still inside the fence at the limit, step {limit}, so this spot is dark. It might escape later.",
        {{"limit", limit}});
  }
  const Gap period{"period", trace.period};
  if (trace.repelling) {
    return say(
        "The bunny lands exactly on {period, plural, one {one spot} other {a cycle of # spots}} and never leaves. A "
        "bunny just beside it would be pushed away.",
        {period});
  }
  return periods_shown ? say("The bunny settles {period, plural, one {on one spot} other {into a cycle of # spots}} "
                             "and never leaves. That period picks the colour here.",
                             {period})
                       : say("The bunny settles {period, plural, one {on one spot} other {into a cycle of # spots}} "
                             "and never leaves, so this spot is dark.",
                             {period});
}

std::string stage_text(const Progress& progress) {
  switch (progress.stage) {
    case Stage::reference: return say("Following one bunny: {steps}", {{"steps", progress.reference_steps}});
    case Stage::survey: return say("Trying {limit} steps", {{"limit", progress.limit}});
    case Stage::periods: return say("Finding periods");
    default: return say("Painting");
  }
}

std::string darkness_sentence(Darkness darkness) {
  switch (darkness) {
    case Darkness::some_not_yet: return say("Some of this black is only “not yet”.");
    case Darkness::all_not_yet: return say("This black is only “not yet”: no bunny has escaped so far.");
    case Darkness::inside: return say("You are inside the set.");
    case Darkness::outside: return say("The set is out of sight.");
    case Darkness::plain: break;
  }
  return {};
}

std::string end_sentence(Steps followed) {
  return say("This is the end: next to nothing more escaped in {steps} steps.", {{"steps", followed}});
}

std::string size_comparison(const Decimal& zoom, double metres_high) {
  // The set is about 2.5 units wide, and the picture is 4 / zoom units tall.
  const WideFloat width = zoom.to_wide() * (2.5 / 4 * metres_high);
  const Thing* thing = things.data();
  for (const Thing& next : things) {
    if (width >= WideFloat(next.metres * 0.7)) {
      thing = &next;
    }
  }
  const WideFloat times = width / thing->metres;
  const Gap name{"thing", say(thing->name)};
  if (times < WideFloat(0.7)) {
    return say("At this zoom, the whole set would be smaller than {thing}.", {name});
  }
  if (times < WideFloat(1.5)) {
    return say("At this zoom, the whole set would be about the size of {thing}.", {name});
  }
  const std::string many = rounded_text(times < WideFloat(10) ? std::round(times.to_double()) : times);
  return say("At this zoom, the whole set would be {times} times the size of {thing}.", {{"times", many}, name});
}

}  // namespace mandelhop
