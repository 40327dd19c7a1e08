#include "figures/how_many/impostors.hpp"

#include "figures/how_many/survey.hpp"

namespace mandelhop::figures {
namespace {

/// The default palette has no pink.
constexpr Rgba impostor_colour = rgb(0xff3d9a);

Census count_pixels(const EscapeField& field, Steps limit) {
  Census census;
  for (const Escape pixel : field.pixels) {
    census.inside += pixel.step != 1 ? 1 : 0;
    census.black += !pixel.escaped() || pixel.step > limit ? 1 : 0;
    census.impostors += pixel.step > limit ? 1 : 0;
  }
  return census;
}

}  // namespace

void draw_with_limit(Panel& panel, const View& view, Steps limit) {
  Scene& scene = panel.scene();
  const bool marked = toggle(scene, "mark", scene.narrow() ? "Pink" : "Pink impostors");
  const auto paint = [&](const EscapeField& field, std::span<Rgba> pixels) {
    scene.keep<Colouring>("colouring").paint(field, fit_colours(field), pixels);
    for (std::size_t i = 0; i < pixels.size(); ++i) {
      if (field.pixels[i].step > limit) {
        pixels[i] = marked ? impostor_colour : inside_colour;
      }
    }
  };
  panel.backdrop(ink::night);
  // The slider repaints every pixel as it moves, so there are fewer than usual.
  draw_set(
      panel,
      {.view = view, .paint = paint, .paint_inputs = words("%u %d", limit, marked ? 1 : 0), .most_pixels = 440'000});
}

std::optional<Census> take_census(Scene& scene, const View& view, Size size, Steps limit) {
  auto& survey = scene.keep<Survey>("survey");
  if (!survey.take(scene, view, size)) {
    return std::nullopt;
  }
  return scene.remember("census", std::to_string(limit), [&] { return count_pixels(survey.field(), limit); });
}

std::string percent_text(double share, int decimals) {
  return say("{percent}%", {{"percent", number_text(100 * share, decimals)}});
}

}  // namespace mandelhop::figures
