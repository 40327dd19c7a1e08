#pragma once

#include "render/approximation/reference.hpp"

#include <algorithm>
#include <cmath>

namespace mandelhop {

/// Deltas are followed in doubles while δ or δc has an exponent above this, so that δ² cannot underflow unnoticed.
inline constexpr int smallest_plain_exponent = -400;
inline constexpr double smallest_plain_norm = power_of_two(2 * smallest_plain_exponent);

/// Whether a pixel on a cut must rebase, because the next power would cancel most of its delta. These are norms.
template <Real T> auto cancels_at_a_cut(const T& z, const T& reference) { return z < reference * T(0.25); }

/// How one picture's pixels lie about a reference. It is made afresh whenever the reference has grown.
struct Perturbation {
  Perturbation() = default;

  /// `place` is the position of the picture's centre, seen from the reference's point.
  Perturbation(const PixelMap& pixels, const Reference& orbits, Point place)
      : map(&pixels),
        reference(&orbits),
        centre(place),
        bailout(pixels.bailout()),
        rebase_share(std::exp2(-12.0 / (pixels.formula.power - 1))) {
    // The table's tolerance is a share of δ. It comes to 2⁻¹⁵ of a pixel where δ is this many pixel widths long.
    constexpr double usual_length = 512;
    constexpr int down_to_rounding = 29;
    const WideFloat longest = larger(WideFloat(length(place) + pixels.radius), orbits.rebase_distance() / pixels.pixel);
    extra_bits = std::clamp((longest * (pixels.squeeze / usual_length)).exponent() + 1, 0, down_to_rounding);
  }

  const PixelMap* map = nullptr;
  const Reference* reference = nullptr;
  Point centre;
  double bailout = 0;
  /// Between cuts a pixel rebases when its |z|² is less than this share of |Z|². Closer to 0 than that, the next step
  /// would cancel more than six bits of its delta.
  double rebase_share = 0;
  /// By how many bits a BLA must beat the table's tolerance.
  int extra_bits = 0;

  ScaledPoint delta_at(Point position) const {
    return ScaledPoint::normalised((centre + position) * map->pixel.mantissa(), map->pixel.exponent());
  }
  ScaledPoint start_delta_at(Point position) const { return map->julia ? delta_at(position) : ScaledPoint{}; }
  ScaledPoint delta_c_at(Point position) const { return map->julia ? ScaledPoint{} : delta_at(position); }

  TrackPlace start() const { return TrackPlace::start_of(reference->first_track()); }
  /// Every orbit of 0 is as good a reference as any, and there the delta is z itself. The idea is Zhuoran's.
  TrackPlace rebased() const { return TrackPlace::start_of(reference->critical_track()); }

  bool cancels_in_a_block(Point z, Point reference_point) const {
    return norm(z) < rebase_share * norm(reference_point);
  }

  /// A delta below this norm has a BLA of z² + c from the cut.
  double bla_norm_at(const BlaTable::Cut& cut, int c_exponent) const {
    const BlaTable::Bla* shortest = cut.longest;
    while (shortest != nullptr && shortest->shorter != nullptr) {
      shortest = shortest->shorter;
    }
    if (shortest == nullptr || c_exponent + extra_bits >= shortest->c_limit) {
      return 0;
    }
    // The |δ| at which |δ|·(2|Z| + |δ|), the most that the power can be, is nearly the BLA's limit.
    const double limit = 0.99 * power_of_two(std::min(shortest->power_limit - extra_bits, 0));
    const double point = norm(cut.scaled.plain());
    const double size = limit == 0 ? 0 : limit / (std::sqrt(point + limit) + std::sqrt(point));
    return size * size;
  }

  /// Whether a delta of this norm, in doubles, should leave the SIMD lanes for a BLA from this cut.
  bool bla_pays(const BlaTable::Cut& cut, double delta_norm, int c_exponent) const {
    return delta_norm * power_of_two(2 * extra_bits) < cut.paying_norm &&
           c_exponent + extra_bits < cut.paying_c_exponent;
  }
};

}  // namespace mandelhop
