#include "render/approximation/series.hpp"

#include "render/lanes.hpp"

#include <algorithm>

namespace mandelhop {

void Series::evaluate(std::span<const Point> positions, std::span<Point> mantissas) const {
  // Horner's rule is one long chain, so several run side by side.
  constexpr std::size_t chains = 3;
  const Lanes scale(1 / radius);
  for (std::size_t first = 0; first < positions.size(); first += chains * Lanes::count) {
    const auto entry = [&](std::size_t k) { return std::min(first + k, positions.size() - 1); };
    std::array<Points, chains> u;
    std::array<Points, chains> sums;
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      u[i] = (in_lanes(positions[entry(2 * i)], positions[entry(2 * i + 1)]) - in_all<Lanes>(centre)) * scale;
      sums[i] = in_all<Lanes>(coefficients.back());
    }
#pragma clang loop unroll(disable)
    for (std::size_t k = terms - 1; k-- != 0;) {
      const Points coefficient = in_all<Lanes>(coefficients[k]);
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        sums[i] = plus_product(coefficient, sums[i], u[i]);
      }
    }
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      mantissas[entry(2 * i)] = {sums[i].re[0], sums[i].im[0]};
      mantissas[entry(2 * i + 1)] = {sums[i].re[1], sums[i].im[1]};
    }
  }
}

}  // namespace mandelhop
