#include "render/kernels/escape_replay.hpp"

#include "math/four_floats.hpp"
#include "render/with_formula.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace mandelhop {
namespace {

using Chains = EscapeReplay::Chains;
constexpr std::size_t chains = std::tuple_size_v<Chains>;

/// For four orbits. An escaped one only gets farther, until it is NaN, so counting the steps within a radius finds the
/// first beyond it.
struct Tally {
  Wholes within_bailout{};
  Wholes within_smoothing{};

  /// Returns which are still within the smoothing radius.
  [[gnu::always_inline]] Wholes count(Lanes low_norm, Lanes high_norm, Lanes bailout, Lanes far) {
    const Wholes near = side_by_side(low_norm <= far, high_norm <= far);
    // True is −1.
    within_bailout -= side_by_side(low_norm <= bailout, high_norm <= bailout);
    within_smoothing -= near;
    return near;
  }

  /// `far_norm(step, k)` is that of orbit k after so many steps and one more.
  [[gnu::always_inline]] void write(Escape* escapes, auto far_norm, int power, int patience) const {
    std::array<double, 4> far_norms;
    Floats norms;
#pragma clang loop unroll(full)
    for (int k = 0; k < 4; ++k) {
      norms[k] = static_cast<float>(far_norms[k] = far_norm(within_smoothing[k], k));
    }
    const Wholes escaped = within_bailout < patience;
    // `smooth_remainder`, four at a time, for the norms that floats can hold.
    Floats remainders = 1 - quick_log2(quick_log2(norms) / 2) / static_cast<float>(power == 2 ? 1 : quick_log2(power));
    if (const Wholes unusual = escaped & ~((norms > 2) & (norms < 1e38F)); any(unusual)) [[unlikely]] {
      for (int k = 0; k < 4; ++k) {
        remainders[k] = unusual[k] != 0 ? static_cast<float>(smooth_remainder(far_norms[k], power)) : remainders[k];
      }
    }
    const Wholes steps = (within_bailout + 1) & escaped;
    const auto details = std::bit_cast<Wholes>(to_floats(within_smoothing - within_bailout) + remainders) & escaped;
    const std::array<Wholes, 2> four{__builtin_shufflevector(steps, details, 0, 4, 1, 5),
                                     __builtin_shufflevector(steps, details, 2, 6, 3, 7)};
    static_assert(sizeof four == 4 * sizeof(Escape));
    std::memcpy(static_cast<void*>(escapes), &four, sizeof four);
  }
};

template <AnyFormula F>
[[gnu::noinline]] EscapeReplay::Escapes replay(const Chains& start, const Chains& c, F formula, double bailout,
                                               int patience) {
  const Lanes near(bailout);
  const Lanes far(std::max(smooth_norm, bailout));
  Chains z = start;
  // After each step. They are looked up afterwards, which leaves the registers to the orbits.
  std::array<std::array<Lanes::Vector, chains>, EscapeReplay::most_patience + most_smoothing_steps> norms;
  Tally first;
  Tally second;
  int n = 0;
  const auto run_until = [&](int end) __attribute__((always_inline)) {
    for (bool goes_on = true; goes_on && n < end; ++n) {
      std::array<Lanes, chains> now;
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        z[i] = step(z[i], c[i], formula);
        norms[n][i] = (now[i] = norm(z[i])).v;
      }
      goes_on = any(first.count(now[0], now[1], near, far) | second.count(now[2], now[3], near, far));
    }
  };
  run_until(patience);
  if (n == patience) {
    // Those still inside are spoilt, so that they keep nobody waiting.
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      z[i].re = nan_where(Lanes(norms[n - 1][i]) <= near, z[i].re);
    }
    run_until(patience + most_smoothing_steps);
  }
  // An orbit that never got far is taken as it stands.
  const auto far_norm = [&](std::size_t chain) {
    return [&, chain](int step, int k) { return norms[std::min(step, n - 1)][chain + k / 2][k % 2]; };
  };
  EscapeReplay::Escapes escapes;
  first.write(escapes.data(), far_norm(0), formula.power, patience);
  second.write(escapes.data() + 4, far_norm(2), formula.power, patience);
  return escapes;
}

}  // namespace

EscapeReplay::Escapes EscapeReplay::run(const Chains& z, const Chains& c, Formula formula, double bailout,
                                        int patience) {
  return with_formula(formula, [&](auto known) { return replay(z, c, known, bailout, patience); });
}

void EscapeReplay::finish() {
  const std::size_t count = std::exchange(count_, 0);
  // Spare lanes hold earlier escapes, or 0, and neither delays the others.
  const Escapes escapes = count != 0 ? run(z_, c_, formula_, bailout_, 1) : Escapes{};
  for (std::size_t i = 0; i < count; ++i) {
    // They stand where they escaped, so the replay begins a step late.
    Outcome& outcome = outcomes_[pixels_[i]];
    outcome.escape = {outcome.steps, escapes[i].detail + 1};
  }
}

}  // namespace mandelhop
