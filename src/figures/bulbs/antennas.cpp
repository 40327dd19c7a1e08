#include "figures/bulbs/loops.hpp"
#include "math/course/bulbs.hpp"
#include "math/course/distance_bounds.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace mandelhop::figures {
namespace {

constexpr std::array<Rotation, 4> rotations{{{1, 3}, {1, 4}, {2, 5}, {3, 7}}};

struct Antenna {
  Bulb bulb;
  Point hub;
};

View view_round(Point centre, double height) {
  return {.centre = exact(centre), .zoom = Decimal(WideFloat(4 / height), 4), .iterations = patience};
}

std::string outcome(const Fate& fate, Steps parent) {
  const Steps period = fate.period();

  const bool multiple = period > parent && period % parent == 0;
  return multiple ? say("The bunny settles into a loop of *period {period}*, which is {times} × {parent}.",
                        {{"period", period}, {"times", period / parent}, {"parent", parent}})
                  : ending_text(fate);
}

/// Which way each spoke leaves the hub, for a reader who counts them by ear. A small ring round the hub is cut into one
/// sector for each spoke, and the spoke is where that sector's middle comes nearest to the set.
std::string spokes_text(Point hub, double radius, Steps spokes) {
  constexpr std::ptrdiff_t sector = 40;
  const std::ptrdiff_t samples = sector * static_cast<std::ptrdiff_t>(spokes);
  const auto hours = [&](std::ptrdiff_t sample) {
    return 12 * static_cast<double>(sample) / static_cast<double>(samples);
  };
  // Twice round, so that a sector may pass twelve o'clock.
  std::vector<double> gaps;
  for (std::ptrdiff_t sample = 0; sample < 2 * samples; ++sample) {
    const auto distance = distance_to_set(hub + from_polar(radius, std::numbers::pi * (3 - hours(sample)) / 6), 1000);
    gaps.push_back(distance ? distance->at_most : 0);
  }
  auto first = gaps.begin() + (std::ranges::min_element(gaps) - gaps.begin() + sector / 2) % sector;
  std::string text = say("Threads set off from the very middle of the ring, and one of them is the stem.");
  for (Steps spoke = 0; spoke < spokes; ++spoke, first += sector) {
    const long hour = std::lround(hours(std::min_element(first + sector / 4, first + 3 * sector / 4) - gaps.begin()));
    text += " " + say("One points to {hour} o’clock.", {{"hour", (hour + 11) % 12 + 1}});
  }
  return text;
}

/// True if the reader has typed this period for the mystery bulb.
bool ask_for_period(Scene& scene, bool mystery, Steps period) {
  const double answer = scene.settings().number("answer", 0, -1e6, 1e6);
  if (!mystery) {
    return false;
  }
  const Field field{.name = "period", .label = "Its period must be", .text = answer != 0 ? number_text(answer) : ""};
  if (const auto typed = number_field(scene, field)) {
    scene.set("answer", *typed);
  }
  if (answer != period) {
    scene.readout(
        answer == 0 ? "This bulb keeps its period secret. Count the spokes."
                    : say("It is not {answer}. Count again, and include the stem.", {{"answer", number_text(answer)}}));
  }
  return answer == period;
}

void antennas(Scene& scene) {
  auto [map, close_up] = scene.panel_pair({0.9, 1.15});
  const std::size_t chosen = choice(
      scene, {.name = "bulb",
              .label = "Bulb",
              .options = {{"top", "Top"}, {"right", "Upper right"}, {"left", "Upper left"}, {"mystery", "Mystery"}}});
  const Rotation rotation = rotations[chosen];
  const auto& [bulb, hub] = scene.remember("antenna", std::to_string(chosen),
                                           [rotation] { return Antenna{bulb_at(rotation), antenna_hub(rotation)}; });
  const double reach = 0.45 * bulb.radius();
  const View view = widened(view_round(bulb.centre + 0.4 * (hub - bulb.centre), 5 * bulb.radius()), map, 0.8);
  draw_set(map, period_map(view));
  map.circle(hub, reach, {.stroke = ink::white});
  draw_set(close_up, {.view = widened(view_round(hub, 2.2 * reach), close_up, 1), .name = "hub"});
  close_up.circle(hub, reach, {.stroke = ink::white});
  close_up.caption("The ring, close up");

  const Point c = drag_flag(map, {.initial = bulb.centre, .magnet = 0});
  if (!map.region().contains(c) || scene.phrase_omits("flag") || scene.input(Input::Kind::enter, "bulb") != nullptr) {
    scene.unset("flag");
  }
  const Fate& fate = fate_at(scene, c);
  const Steps period = fate_of(bulb.centre, patience).period();
  scene.readout(outcome(fate, period));
  scene.describe(scene.remember("spokes", std::to_string(chosen), [&] { return spokes_text(hub, reach / 4, period); }));
  scene.value("rotation", words("%u/%u", rotation.p, rotation.q));
  scene.open_in_explorer(view, c);
  scene.challenge({.id = "mystery",
                   .task = "Work out the mystery bulb’s period from its antenna alone.",
                   .hint = "Choose Mystery, and count only the arms that reach the very middle of the ring.",
                   .answer = "7: six arms and the stem."},
                  ask_for_period(scene, chosen + 1 == rotations.size(), period));
  scene.challenge({.id = "nine",
                   .task = "Find a bulb of period 9 that grows on the top bulb.",
                   .hint = "9 is 3 × 3. Try the second-largest buds, one on each side of the largest.",
                   .answer = "Near −0.03 + 0.79i or −0.21 + 0.80i."},
                  chosen == 0 && fate.period() == 9);
}

const Registration registration({.id = "antennas",
                                 .title = "Counting spokes",
                                 .purpose = "A bulb with its antenna, and a close-up of the place where the spokes "
                                            "meet. There are as many spokes as the bulb's period: 3 for the top bulb, "
                                            "4 for the upper right and 5 for the upper left.",
                                 .poster = "bulb=left",
                                 .run = antennas});

}  // namespace
}  // namespace mandelhop::figures
