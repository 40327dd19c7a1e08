#include "render/approximation/bla.hpp"

#include "math/perturbation.hpp"
#include "render/reference/scaled_point.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

/// `part` is no larger than `whole`, which may be 0.
Point share_of(const Offset& part, WideFloat whole) {
  return whole > 0 ? ScaledPoint::of(part / whole).plain() : Point{};
}

/// Of `first` and then `next`, whose x is `next_x` for each unit of δ at the start. `error` is that of both together.
Bend joint_bend(const BilinearMap& first, const Bend& next, const Offset& next_x, WideFloat error) {
  return first.bend.seen_through(share_of({first.error.to_delta, 0}, error))
      .then(next.seen_through(share_of(next_x, error)));
}

}  // namespace

void BilinearMap::extend_by_power(const Offset& reference, Formula formula, bool along_axis) {
  const WideFloat growth = a.stretch();
  const WideFloat growth_of_c = b.stretch();
  // (Z + δ)ᵖ − Zᵖ = p·Zᵖ⁻¹·δ · (1 + (p − 1)·δ / 2Z + …)
  const WideFloat dropped = WideFloat((formula.power - 1) / 2.0) / length(reference);
  const Sensitivity total{error.to_delta + dropped * growth, error.to_c + dropped * growth_of_c};
  if (formula == Formula{}) {
    bend = joint_bend(*this, {{Point{1, 0}}}, a.factor() / (reference + reference), total.to_delta);
  }
  error = total;
  Point signs{1, formula.rule == Rule::tricorn ? -1.0 : 1.0};
  if (formula.rule == Rule::burning_ship) {
    signs = {reference.re < 0 ? -1.0 : 1.0, reference.im < 0 ? -1.0 : 1.0};
    const WideFloat closeness = 1 / (along_axis ? abs(reference.re) : std::min(abs(reference.re), abs(reference.im)));
    fold = {larger(fold.to_delta, closeness * growth), larger(fold.to_c, closeness * growth_of_c)};
  }
  const Offset slope = raise(mandelhop::fold(reference, formula.rule), formula.power - 1) * WideFloat(formula.power);
  const LinearMap derivative = LinearMap::times(slope, signs);
  a = derivative * a;
  b = derivative * b;
}

std::optional<BilinearMap> BilinearMap::of_quadratic_steps(std::span<const OrbitPoint> points) {
  Point slope{1, 0};
  Point slope_of_c{1, 0};
  double growth = 1;
  double error_of_delta = 0;
  double error_of_c = 0;
  Bend bend;
  for (const OrbitPoint& point : points) {
    const double factor = 2 * point.size.to_double();
    // The bend holds the cube of growth / factor.
    if (!(growth * factor > 0x1p-400 && growth < 0x1p300 * factor)) {
      return std::nullopt;
    }
    const double dropped = 1 / factor;
    error_of_delta += dropped * growth;
    error_of_c += dropped * (abs(slope_of_c.re) + abs(slope_of_c.im));
    const Point twice = to_point(point.z) * 2.0;
    bend = bend.then_step(slope * (conj(twice) * dropped) * dropped);
    growth *= factor;
    slope = slope * twice;
    slope_of_c = slope_of_c * twice + Point{1, 0};
  }
  return BilinearMap{.a = LinearMap::times(widen(slope), {1, 1}),
                     .b = LinearMap::times(widen(slope_of_c), {1, 1}),
                     .error = {error_of_delta, error_of_c},
                     .bend = points.empty() ? bend : bend.seen_through({1 / error_of_delta, 0})};
}

BilinearMap BilinearMap::then(const BilinearMap& next) const {
  const auto carried_back = [this](const Sensitivity& later) {
    return Sensitivity{later.to_delta * a.stretch(), later.to_c + later.to_delta * b.stretch()};
  };
  const Sensitivity more_error = carried_back(next.error);
  const Sensitivity later_fold = carried_back(next.fold);
  const Sensitivity total{error.to_delta + more_error.to_delta, error.to_c + more_error.to_c};
  return {next.a * a,
          next.a * b + next.b,
          total,
          {larger(fold.to_delta, later_fold.to_delta), larger(fold.to_c, later_fold.to_c)},
          joint_bend(*this, next.bend, a.factor() * next.error.to_delta, total.to_delta)};
}

}  // namespace mandelhop
