#include "figures/kit.hpp"
#include "figures/parts/reveal.hpp"
#include "figures/parts/telling.hpp"
#include "math/course/distance_bounds.hpp"
#include "render/colour/relief.hpp"

namespace mandelhop::figures {
namespace {

constexpr Steps limit = 1000;
constexpr Rgba sea = rgb(0xd5e4f0);
constexpr Rgba land = rgb(0x11131f);
constexpr Rgba thread = rgb(0x2b5cc4);

void paint_threads(const EscapeField& field, std::span<Rgba> pixels) {
  // In pixels. A dense screen needs more of them for a thread that can be seen.
  const double thickness = std::max(0.8, field.size.height / 600.0);
  for (int y = 0; y < field.size.height; ++y) {
    for (int x = 0; x < field.size.width; ++x) {
      Rgba colour = land;
      if (field.at({x, y}).escaped()) {
        colour = pixels_to_set(count_gradient(field, {x, y})) < thickness ? thread : sea;
      }
      pixels[field.index({x, y})] = colour;
    }
  }
}

void filaments(Scene& scene) {
  const bool revealed =
      guess_then_show(scene, "threads=100",
                      {.question = "Those black specks are in the set. Are they cut off from the rest?",
                       .options = {"Yes, they are islands", "Some of them are", "None of them is"},
                       .right = 2,
                       .explanation = "Every speck hangs on a thread, too thin for any pixel to hit."});
  const double wipe =
      slider(scene, {.name = "threads",
                     .label = "Look harder",
                     .max = 100,
                     .initial = revealed ? 100. : 0,
                     .describe = [](double share) { return say("{percent}%", {{"percent", count_text(share)}}); }}) /
      100;
  Panel panel = scene.panel({1.45, 1.1}, sea);
  const View view{.centre = exact({-0.11, 0.96}), .zoom = Decimal(13), .iterations = limit};
  draw_set(panel, {.view = view,
                   .paint = each_pixel([](Escape escape) { return escape.escaped() ? sea : land; }),
                   .antialias = false});
  draw_set(panel, {.view = view, .name = "threads", .paint = paint_threads, .to = wipe});
  if (wipe > 0 && wipe < 1) {
    const Region region = panel.region();
    const double edge = std::lerp(region.left, region.right, wipe);
    panel.line({edge, region.bottom}, {edge, region.top}, {.stroke = land, .width = 1, .opacity = 0.5});
  }

  // The picture is pale in both themes, so the flag keeps its darker red.
  constexpr Rgba red = rgb(0xc03a2b);
  const Point c = drag_flag(panel, {.initial = {-0.2, 0.92}, .tint = red, .magnet = 0});
  const auto distance = distance_to_set(c, limit);
  if (distance) {
    panel.circle(c, distance->at_least, {.fill = red, .opacity = 0.2});
    panel.circle(c, distance->at_most, {.stroke = red, .width = 1.2, .dashed = true});
  }

  scene.readout(bunny_fate(escape_step(c, limit), limit) + " " +
                (distance
                     ? say("The set is between {least} and {most} away.",
                           {{"least", number_text(distance->at_least, 5)}, {"most", number_text(distance->at_most, 5)}})
                     : say("The flag has landed on black.")));
  scene.describe(
      wipe == 0  ? "Above the top bulb, black specks float alone in the sea."
      : wipe < 1 ? "On the left, blue threads join the specks. On the right, they seem to float alone."
                 : "A blue thread rises from the top bulb and forks near −0.1 + 0.96i. Every speck is on a thread.");
  scene.open_in_explorer(view, c);
  scene.challenge(
      {.id = "near",
       .task = "Find a flag whose bunny escapes, although the set is certainly less than 0.002 away.",
       .hint =
           "Look harder, and bring the foot of the flag up to a thread. The dashed circle shrinks as you get warmer.",
       .answer =
           "Any flag just beside a thread, such as −0.101 + 0.956i, near where three meet. A flag right on one would "
           "not escape."},
      distance && distance->at_most < 0.002);
}

const Registration registration({.id = "filaments",
                                 .title = "Specks in the sea",
                                 .purpose = "Above the top bulb, specks of the set seem to float alone. Marking every "
                                            "pixel that is close to the set shows the threads that join them. Drag "
                                            "the flag to measure its distance from the set.",
                                 .poster = "guess=0",
                                 .run = filaments});

}  // namespace
}  // namespace mandelhop::figures
