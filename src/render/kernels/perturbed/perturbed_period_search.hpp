#pragma once

#include "render/kernels/period_search.hpp"
#include "render/kernels/perturbed/perturbed_orbit.hpp"

namespace mandelhop {

class PerturbedPeriodSearch final : public PeriodSearch {
 public:
  /// From where the orbit stands. The reference must reach to `limit`.
  PerturbedPeriodSearch(const Perturbation& perturbation, const PerturbedOrbit& orbit, Steps limit)
      : limit_(limit),
        orbit_(orbit),
        stepper_(perturbation),
        watch_(stepper_.c_of(orbit), perturbation.map->formula, !perturbation.map->julia) {}

 private:
  std::optional<Steps> move() override {
    if (orbit_.steps() >= limit_) {
      return 0;
    }
    const Offset z = stepper_.z_of(orbit_);
    if (const Steps period = watch_.see(z, length(z)); period != 0) {
      return period;
    }
    const Steps before = orbit_.steps();
    if (const TakenBla taken = stepper_.take_blas(orbit_, 1).last; taken.bla != nullptr) {
      // The watch has taken the BLA's first step.
      watch_.skip(orbit_.steps() - before - 1, taken.stretch());
    } else if (stepper_.step(orbit_).escaped()) {
      return 0;
    }
    return std::nullopt;
  }

  Steps limit_;
  PerturbedOrbit orbit_;
  ScalarStepper stepper_;
  PeriodWatch watch_;
};

}  // namespace mandelhop
