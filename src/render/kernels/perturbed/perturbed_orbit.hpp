#pragma once

#include "render/approximation/bundle.hpp"
#include "render/approximation/series.hpp"
#include "render/escape_field.hpp"

#include <cstdint>

namespace mandelhop {

/// Of the bailout. Between these, a pixel takes the exact test.
inline constexpr double plainly_inside = 1 - 0x1p-31;
inline constexpr double plainly_outside = 1 + 0x1p-22;

/// A pixel's orbit in a deep view, known by its delta from a point of a reference orbit. That is kept normalised.
struct PerturbedOrbit : Bundle<double, 1> {
  /// At step 0.
  [[gnu::always_inline]] PerturbedOrbit(const Perturbation& perturbation, Point position)
      : Bundle{of(perturbation.start_delta_at(position)), of(perturbation.delta_c_at(position)), perturbation.start()} {
  }

  static Values of(const ScaledPoint& z) { return {{z.mantissa}, z.exponent}; }

  void move_to(const TrackPlace& there, Steps step, Point mantissa, int exponent = 0) {
    delta = of(ScaledPoint::normalised(mantissa, exponent));
    place = there;
    origin = step - there.index;
  }
};

/// Moves one orbit at a time through all that SIMD blocks cannot do: BLAs, deltas too small for doubles, and the end of
/// an escape.
class ScalarStepper {
 public:
  struct Run {
    int blas = 0;
    /// It has no BLA if none holds from where the orbit now stands.
    TakenBla last;
  };

  explicit ScalarStepper(const Perturbation& perturbation)
      : perturbation_(perturbation), formula_(perturbation.map->formula) {}

  /// Takes up to `most` BLAs that do not pass the orbit's escape. It stops after a rebase, and from `last_step` on.
  Run take_blas(PerturbedOrbit& orbit, int most, Steps last_step = ~Steps{0}) const {
    return take_blas(orbit, most, last_step, Radius::exact);
  }

  /// One step, for a delta of any size, which may be its escape.
  Escape step(PerturbedOrbit& orbit) { return step(orbit, Radius::exact) ? finish_escape(orbit) : Escape{}; }

  /// For an orbit that has just escaped, perhaps by a hair: finds its smooth count.
  Escape finish_escape(PerturbedOrbit& orbit);

  Offset z_of(const PerturbedOrbit& orbit) { return reference_of(orbit) + orbit.delta[0].wide(); }
  Point c_of(const PerturbedOrbit& orbit) const { return reference_c_ + orbit.delta_c[0].plain(); }

 private:
  /// An orbit that is barely outside goes on to where doubles can see that it is.
  enum class Radius : std::uint8_t { exact, with_room };

  Run take_blas(PerturbedOrbit& orbit, int most, Steps last_step, Radius radius) const;
  /// True if it is then outside.
  bool step(PerturbedOrbit& orbit, Radius radius);
  bool is_outside(const Track& track, Steps index, Point reference, const ScaledPoint& delta, Radius radius) const;
  Offset reference_of(const PerturbedOrbit& orbit) {
    return reader_.wide_point_at(orbit.place.track->orbit, orbit.place.index);
  }

  const Perturbation& perturbation_;
  Formula formula_;
  Point reference_c_ = perturbation_.reference->c();
  OrbitReader reader_;
};

}  // namespace mandelhop
