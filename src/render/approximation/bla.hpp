#pragma once

#include "math/orbit.hpp"
#include "render/approximation/bend.hpp"
#include "render/approximation/linear_map.hpp"

#include <optional>
#include <span>

namespace mandelhop {

/// A point of a reference orbit, and its distance from 0.
struct OrbitPoint {
  Offset z;
  WideFloat size;
};

/// How much of something a stretch of steps gets wrong, for each unit of |δ| at its start and of |δc|.
struct Sensitivity {
  WideFloat to_delta;
  WideFloat to_c;
};

/// Many steps at once, for a pixel so close to the reference that δ² is lost in 2Z·δ: then δ → A·δ + B·δc.
/// This is the bilinear approximation (BLA), with what is needed to extend it.
struct BilinearMap {
  LinearMap a = LinearMap::identity();
  LinearMap b;
  /// The terms that it drops, as a share of δ, summed over all its steps.
  Sensitivity error;
  /// For the Burning Ship: δ as a share of the way to the nearer axis, at the step where that is greatest.
  /// A fold is linear as long as this is below 1.
  Sensitivity fold;
  /// For z² + c: the first of the dropped terms that hold no δc, in x = E·δ with E = `error.to_delta`. Term by term a
  /// step is no more than δ / (1 − e·δ), and such maps compose by adding their e, so no bₖ is above 1.
  Bend bend;

  /// The part of a step that adds δc.
  static BilinearMap adding_c() { return {.b = LinearMap::identity()}; }

  /// This, and then the part of a step from `reference` that folds and raises to the power.
  /// An orbit `along_axis` has no way to the real axis, and the map holds for pixels above it.
  void extend_by_power(const Offset& reference, Formula formula, bool along_axis);

  /// `adding_c` and then whole steps of z² + c from each of these points, several times as fast as extending it.
  /// None if the numbers leave the range of doubles.
  static std::optional<BilinearMap> of_quadratic_steps(std::span<const OrbitPoint> points);

  void extend_by_adding_c() { b = b + LinearMap::identity(); }

  BilinearMap then(const BilinearMap& next) const;
};

}  // namespace mandelhop
