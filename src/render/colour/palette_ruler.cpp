#include "render/colour/palette_ruler.hpp"

#include "math/four_floats.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace mandelhop {
namespace {

constexpr std::size_t lanes = 4;

struct FourEscapes {
  Wholes steps;
  Floats details;

  explicit FourEscapes(const Escape* escapes) {
    static_assert(lanes * sizeof(Escape) == 2 * sizeof(Wholes));
    Wholes first;
    Wholes second;
    std::memcpy(&first, escapes, sizeof first);
    std::memcpy(&second, escapes + lanes / 2, sizeof second);
    steps = __builtin_shufflevector(first, second, 0, 2, 4, 6);
    details = std::bit_cast<Floats>(__builtin_shufflevector(first, second, 1, 3, 5, 7));
  }
};

/// The lifts at four places, and those that follow them.
std::pair<Floats, Floats> lifts_about(const float* lifts, Wholes places) {
  using Pairs = double __attribute__((vector_size(16)));
  const auto pair_at = [lifts](int place) {
    double both = 0;
    std::memcpy(&both, lifts + place, sizeof both);
    return both;
  };
  const auto low = std::bit_cast<Floats>(Pairs{pair_at(places[0]), pair_at(places[1])});
  const auto high = std::bit_cast<Floats>(Pairs{pair_at(places[2]), pair_at(places[3])});
  return {__builtin_shufflevector(low, high, 0, 2, 4, 6), __builtin_shufflevector(low, high, 1, 3, 5, 7)};
}

}  // namespace

PaletteRuler::PaletteRuler(const ColourFit& fit, double density, bool whole_steps)
    : fit_(fit),
      density_(static_cast<float>(density)),
      whole_steps_(whole_steps),
      first_step_(static_cast<Steps>(std::max(fit.first, 0.0))),
      first_rest_(static_cast<float>(fit.first - first_step_)) {}

std::vector<std::int32_t> PaletteRuler::measure(std::span<const Escape> escapes, std::int32_t table_size) const {
  const auto per_knee = static_cast<float>(1 / fit_.knee);
  const auto scale = static_cast<float>(fit_.scale);
  const auto lifts_per_unit = static_cast<float>(fit_.lifts_per_unit);
  const Floats last_lift = Floats{} + (static_cast<float>(fit_.lift.size()) - 1.001F);
  const auto first_step = static_cast<std::int32_t>(first_step_);
  const float* const lift = fit_.lift.data();
  const float density = density_;
  const float first_rest = first_rest_;
  const bool whole_steps = whole_steps_;
  std::vector<std::int32_t> entries(escapes.size() + lanes);
  std::vector<Floats> fours((escapes.size() + lanes - 1) / lanes);

  const std::size_t in_fours = escapes.size() / lanes;
  std::array<Escape, lanes> last_few{};
  std::copy(escapes.begin() + static_cast<std::ptrdiff_t>(in_fours * lanes), escapes.end(), last_few.begin());
  // In short passes, which the processor can overlap. One long chain of operations would take twice the time.
  for (std::size_t i = 0; Floats & rise : fours) {
    const FourEscapes four(i < in_fours ? &escapes[i++ * lanes] : last_few.data());
    // The smooth count runs about one ahead of the step.
    const Floats details = whole_steps ? Floats{} + 1 : four.details;
    rise = (to_floats(four.steps - first_step) + (details - first_rest)) * per_knee;
  }
  for (Floats& value : fours) {
    const Floats distance = quick_log2(1 + __builtin_elementwise_abs(value));
    // The few pixels below the fit's first count run backwards through the palette, at the same pace.
    value = value < 0 ? -distance : distance;
  }
  for (Floats& t : fours) {
    const Floats unbounded = t * lifts_per_unit;
    // In the forms that are one instruction. A NaN gives 0.
    const Floats above_zero = 0 < unbounded ? unbounded : Floats{};
    const Floats place = last_lift < above_zero ? last_lift : above_zero;
    const Wholes below = wholes_below(place);
    const auto [lower, upper] = lifts_about(lift, below);
    t = t * scale + lower + (upper - lower) * (place - to_floats(below));
  }
  for (std::int32_t* out = entries.data(); const Floats unscaled : fours) {
    const Floats laps = unscaled * density;
    const Floats within_lap = laps - to_floats(nearest_wholes(laps));
    const Wholes entry = wholes_below(within_lap * static_cast<float>(table_size)) & (table_size - 1);
    std::memcpy(std::exchange(out, out + lanes), &entry, sizeof entry);
  }
  return entries;
}

}  // namespace mandelhop
