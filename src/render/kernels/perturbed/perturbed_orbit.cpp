#include "render/kernels/perturbed/perturbed_orbit.hpp"

#include "render/with_formula.hpp"

namespace mandelhop {

bool ScalarStepper::is_outside(const Track& track, Steps index, Point reference, const ScaledPoint& delta,
                               Radius radius) const {
  return radius == Radius::exact ? track.orbit.is_outside(index, reference, delta)
                                 : !(norm(reference + delta.plain()) <= plainly_outside * perturbation_.bailout);
}

ScalarStepper::Run ScalarStepper::take_blas(PerturbedOrbit& orbit, int most, Steps last_step, Radius radius) const {
  // A copy, which can stay in registers.
  PerturbedOrbit moving = orbit;
  const auto lands_inside = [&](const BlaTable::Cut& end,
                                const PerturbedOrbit::Landing& landing) __attribute__((always_inline)) {
    return landing.is_well_inside ||
           !is_outside(*moving.place.track, end.index, end.scaled.plain(), landing.delta[0], radius);
  };
  Run run;
  with_formula(formula_, [&](auto formula) __attribute__((always_inline)) {
    do {
      run.last = moving.take_bla(perturbation_, formula, lands_inside);
      run.blas += run.last.bla != nullptr ? 1 : 0;
    } while (run.last.bla != nullptr && run.last.rebase == Rebase::none && run.blas < most &&
             moving.steps() < last_step);
  });
  orbit.move_to(moving.place, moving.steps(), moving.delta.mantissas[0], moving.delta.exponent);
  return run;
}

bool ScalarStepper::step(PerturbedOrbit& orbit, Radius radius) {
  const PerturbedOrbit::Landing landing =
      with_formula(formula_, [&](auto formula) { return orbit.take_step(perturbation_, reader_, formula); });
  const bool has_escaped = !landing.is_well_inside && is_outside(*orbit.place.track, orbit.place.index,
                                                                 to_point(reference_of(orbit)), orbit.delta[0], radius);
  if (!has_escaped) {
    orbit.settle(perturbation_, landing);
  }
  orbit.delta = orbit.delta.normalised();
  return has_escaped;
}

Escape ScalarStepper::finish_escape(PerturbedOrbit& orbit) {
  const Steps escape_step = orbit.steps();
  // Near c = −2 an orbit can be outside by 10⁻¹⁰⁰⁰, and take thousands of steps to get clear.
  while (norm(to_point(z_of(orbit))) <= plainly_outside * perturbation_.bailout &&
         orbit.place.index + 1 < orbit.place.track->orbit.size() && orbit.steps() - escape_step < 1U << 20U) {
    if (take_blas(orbit, 1, 0, Radius::with_room).blas == 0) {
      step(orbit, Radius::with_room);
    }
  }
  const double detail = (orbit.steps() - escape_step) + smooth_offset(to_point(z_of(orbit)), c_of(orbit), formula_);
  return {escape_step, static_cast<float>(detail)};
}

}  // namespace mandelhop
