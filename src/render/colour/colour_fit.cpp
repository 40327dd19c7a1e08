#include "render/colour/colour_fit.hpp"

#include "math/quick_log.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace mandelhop {
namespace {

constexpr double wanted_samples = 4096;

/// The pixels up to about the 98th percentile run through this much of the palette, leaving the rest to the filaments.
constexpr double laps_for_most = 0.5;

/// The lift, if every pixel were among the slowest. Quick pixels count for less, so the background stays calm.
constexpr double most_lift = 0.45;

std::vector<double> sample_counts(const EscapeField& field) {
  const int stride =
      std::max(1, static_cast<int>(std::lround(std::sqrt(static_cast<double>(field.size.area()) / wanted_samples))));
  std::vector<double> counts;
  counts.reserve(static_cast<std::size_t>(wanted_samples));
  for (int y = stride / 2; y < field.size.height; y += stride) {
    for (int x = stride / 2; x < field.size.width; x += stride) {
      if (const Escape escape = field.at({x, y}); escape.escaped()) {
        counts.push_back(escape.smooth());
      }
    }
  }
  return counts;
}

/// How far above `first` the sorted counts between two shares lie, as a geometric mean. A chaotic sample's count
/// depends on rounding, and so on the machine and the reference orbit. It would move a single percentile visibly.
double typical_rise(const std::vector<double>& counts, double first, double from, double to) {
  const auto place = [&](double share) {
    return static_cast<std::size_t>(share * static_cast<double>(counts.size() - 1));
  };
  double sum = 0;
  double weights = 0;
  for (std::size_t k = place(from); k <= place(to); ++k) {
    // The very slowest are the most chaotic, so the weights fall away at the ends.
    const auto weight = static_cast<double>(std::min(k - place(from), place(to) - k) + 1);
    sum += weight * quick_log2(1 + std::max(counts[k] - first, 0.0));
    weights += weight;
  }
  return std::exp2(sum / weights) - 1;
}

void fit_lift(ColourFit& fit, const std::vector<double>& counts) {
  const auto last = static_cast<double>(fit.lift.size() - 1);
  std::array<double, std::tuple_size_v<decltype(fit.lift)>> climbs{};
  for (const double count : counts) {
    const double place = quick_log2(1 + std::max(count - fit.first, 0.0) / fit.knee) * fit.lifts_per_unit;
    // Each sample is spread over five steps, so that the lift has no corners to show as rings.
    for (int aside = -2; aside <= 2 && place < last; ++aside) {
      const auto step = static_cast<std::size_t>(std::clamp(place + aside + 1, 1.0, last));
      climbs[step] += (3 - std::abs(aside)) / 9.0 * place / last;
    }
  }
  for (std::size_t step = 1; step < fit.lift.size(); ++step) {
    fit.lift[step] =
        fit.lift[step - 1] + static_cast<float>(most_lift * climbs[step] / static_cast<double>(counts.size()));
  }
}

}  // namespace

ColourFit fit_colours(const EscapeField& field) {
  std::vector<double> counts = sample_counts(field);
  if (counts.empty()) {
    return {};
  }
  // With no comparison given, Emscripten's library would sort, and call a function for each pair.
  std::sort(counts.begin(), counts.end(), [](double a, double b) { return a < b; });
  const double first = counts[counts.size() / 200];
  // The floors keep a view far outside the set from stretching a hair's difference over the whole palette.
  const double span = std::max(typical_rise(counts, first, 0.95, 1), 5.0);
  const double knee = std::max(typical_rise(counts, first, 0.45, 0.55), 2.0);
  const double reach = std::log2(1 + span / knee);
  ColourFit fit{.first = first, .knee = knee, .scale = laps_for_most / reach};
  fit.lifts_per_unit = static_cast<double>(fit.lift.size() - 1) / reach;
  fit_lift(fit, counts);
  return fit;
}

ColourFit blend(const ColourFit& from, const ColourFit& to, double share) {
  ColourFit fit{.first = std::lerp(from.first, to.first, share),
                .knee = from.knee * std::pow(to.knee / from.knee, share),
                .scale = std::lerp(from.scale, to.scale, share),
                .lifts_per_unit = std::lerp(from.lifts_per_unit, to.lifts_per_unit, share)};
  for (std::size_t step = 0; step < fit.lift.size(); ++step) {
    fit.lift[step] = std::lerp(from.lift[step], to.lift[step], static_cast<float>(share));
  }
  return fit;
}

}  // namespace mandelhop
