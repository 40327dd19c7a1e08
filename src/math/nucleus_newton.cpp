#include "math/nucleus_newton.hpp"

#include <algorithm>
#include <utility>

namespace mandelhop {
namespace {

/// From within reach, the digits double each round; a run this long has lost its way.
constexpr int most_rounds = 48;

/// An orbit this far out is nowhere near a cycle.
bool is_lost(const Offset& z) { return norm(z) > WideFloat(1, 64); }

/// Möbius's μ: 0 if a square divides n, and otherwise −1 to the number of its primes.
int moebius(Steps n) {
  int sign = 1;
  for (Steps prime = 2; prime <= n / prime; ++prime) {
    if (n % prime == 0) {
      n /= prime;
      sign = n % prime == 0 ? 0 : -sign;
    }
  }
  return n > 1 ? -sign : sign;
}

}  // namespace

NucleusNewton::NucleusNewton(const BigPoint& guess, Steps period, int power, WideFloat reach)
    : guess_(guess), c_(guess), period_(period), power_(power), reach_(reach) {
  begin_round(reach);
}

void NucleusNewton::begin_round(WideFloat error) {
  // The correction is smaller than the error, and is added to c. So the slope needs only the bits of c beyond that.
  constexpr int spare_bits = 64;
  const int bits = c_.re.precision();
  slope_bits_ = std::min(std::max(bits + error.exponent(), 0) + spare_bits, bits);
  steps_ = 1;
  z_ = c_;
  slope_ = to_big(Offset{1, 0}, slope_bits_);
  bend_ = {};
  stretch_ = {1, 0};
  drift_ = {};
  divisors_pull_ = {};
}

bool NucleusNewton::advance() {
  if (steps_ == period_) {
    return end_round();
  }
  const Offset z = to_offset(z_);
  if (is_lost(z) || z == Offset{}) {
    return false;
  }
  note_step(z);
  slope_ = hop_slope(with_precision(z_, slope_bits_), power_) * slope_;
  slope_.re = slope_.re + BigFloat(1.0);
  z_ = raise(z_, power_) + c_;
  ++steps_;
  return true;
}

void NucleusNewton::note_step(const Offset& z) {
  // zₙ(c) is also 0 at the nuclei of n's divisors. The product of z_d^μ(n/d) over all divisors d is not,
  // so Newton's method on that product cannot slide from a bulb to its parent.
  if (const int sign = period_ % steps_ == 0 ? moebius(period_ / steps_) : 0; sign != 0) {
    divisors_pull_ = divisors_pull_ + slope_ / z_ * BigFloat(static_cast<double>(sign));
  }
  const Offset slope = to_offset(slope_);
  const Offset hop = hop_slope(z, power_);
  bend_ = hop * (bend_ + slope * slope / z * WideFloat(power_ - 1));
  stretch_ = stretch_ * hop;
  drift_ = drift_ + slope / z;
}

// Near the nucleus, n steps take a small w to A(c) + B(c)·wᵖ, where A is zₙ and B is `stretch_`. Scaling w by
// k = B^(1/(p−1)) makes that wᵖ + C with C = A·k: the whole set again, in C. So the size is 1 / |dC/dc| = 1 / |A′k|.
// For a true copy C is nearly linear in c. The measure |C″ / 2C′²| is near 0 there, and from ½ to 1 on a bulb.
bool NucleusNewton::end_round() {
  constexpr double most_bent_copy = 0.4;
  constexpr int settled_bits = 64;
  constexpr int spare_bits = 96;
  // Enough for a zoom of 10^100000, the deepest that a link can hold.
  constexpr int most_bits = 332'000;

  const Offset slope = to_offset(slope_);
  if (slope == Offset{}) {
    return false;
  }
  const WideFloat size = WideFloat::from_log2(-length(slope).log2() - length(stretch_).log2() / (power_ - 1));
  const BigPoint correction = z_ / (slope_ + z_ * divisors_pull_);
  c_ = c_ - correction;
  const int bits = spare_bits - size.exponent();
  if (length(to_offset(c_ - guess_)) > reach_ || bits > most_bits || ++rounds_ > most_rounds) {
    return false;
  }
  const WideFloat tolerance = size * WideFloat(1, -settled_bits);
  if (bits > c_.re.precision()) {
    // Doubling at most, for the size is only a rumour until the guess is close.
    c_ = with_precision(c_, std::min(bits + 16, 2 * c_.re.precision()));
  } else if (length(to_offset(z_) / slope) < tolerance) {
    const WideFloat bent = length(bend_ / (slope + slope) + drift_) * size;
    const auto places = static_cast<std::int64_t>(-size.log10()) + 19;
    if (size < 1.5) {
      nucleus_ = Nucleus{exact(c_, places), period_, size, bent < most_bent_copy};
    }
    return false;
  }
  begin_round(length(to_offset(correction)));
  return true;
}

CycleNewton::CycleNewton(BigPoint c, const BigPoint& guess, Steps period, int power)
    : c_(std::move(c)), w_(guess), z_(guess), period_(period), power_(power) {}

bool CycleNewton::advance() {
  if (steps_ < period_) {
    const Offset z = to_offset(z_);
    multiplier_ = multiplier_ * hop_slope(z, power_);
    closest_between_ = steps_ == 0 ? WideFloat(1) : std::min(closest_between_, length(z));
    z_ = raise(z_, power_) + c_;
    ++steps_;
    return !is_lost(z);
  }
  // The multiplier is the slope of fⁿ at w. It holds still once w does, whatever the scale of the cycle.
  const WideFloat strength = length(multiplier_);
  if (rounds_ > 0 && length(multiplier_ - last_multiplier_) < (strength + 1) * 1e-9) {
    // It also holds still, at 0, for laps of the wrong length that each pass through home. Those do not close.
    attracts_ = strength < 1 && length(to_offset(z_ - w_)) < closest_between_;
    return false;
  }
  w_ = w_ - (z_ - w_) / to_big(multiplier_ - Offset{1, 0}, c_.re.precision());
  z_ = w_;
  last_multiplier_ = std::exchange(multiplier_, {1, 0});
  steps_ = 0;
  return ++rounds_ < most_rounds;
}

}  // namespace mandelhop
