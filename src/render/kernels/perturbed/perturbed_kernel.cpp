#include "render/kernels/perturbed/perturbed_kernel.hpp"

#include <utility>

namespace mandelhop {

PerturbedKernel::PerturbedKernel(const Perturbation& perturbation, Proving proving)
    : perturbation_(perturbation),
      interior_(perturbation.map->formula, perturbation.map->julia.has_value(), proving, 0) {}

void PerturbedKernel::reserve(std::size_t pixels) {
  outcomes_.reserve(pixels);
  orbits_.reserve(pixels);
}

void PerturbedKernel::add(std::span<const Point> positions, const Series* series) {
  const std::size_t first = orbits_.size();
  for (const Point& position : positions) {
    orbits_.emplace_back(perturbation_, position);
    outcomes_.emplace_back().decided = perturbation_.map->is_plainly_interior(position);
  }
  if (series != nullptr) {
    series->for_each_delta(positions, [&, pixel = first](Point, Point mantissa) mutable {
      orbits_[pixel].move_to(series->place, series->steps, mantissa, series->exponent);
      outcomes_[pixel].steps = outcomes_[pixel].decided ? 0 : series->steps;
      ++pixel;
    });
  }
}

void PerturbedKernel::keep_only(const std::vector<std::size_t>& pixels) {
  keep_items(outcomes_, pixels);
  keep_items(orbits_, pixels);
}

void PerturbedKernel::move_ahead(std::size_t pixel, const ScaledPoint& z, Steps steps) {
  if (steps > outcomes_[pixel].steps && !outcomes_[pixel].decided) {
    orbits_[pixel].move_to(perturbation_.rebased(), steps, z.mantissa, z.exponent);
    outcomes_[pixel].steps = steps;
  }
}

bool PerturbedKernel::advance(Steps limit) {
  last_work_ = work_ + cost::perturbed_slice;
  if (!advance_in_lockstep(limit)) {
    return false;
  }
  for (std::size_t lane = 0; lane < BlockLanes::count; ++lane) {
    if (!lanes_.is_running(lane)) {
      fill(lane, limit);
    }
  }
  while (lanes_.running() != 0 && work_ < last_work_) {
    work_ += cost::perturbed_step * block_steps * lanes_.running();
    lanes_.run_block();
#pragma clang loop unroll(full)
    for (std::size_t lane = 0; lane < BlockLanes::count; ++lane) {
      const BlockLanes::Event event = lanes_.is_running(lane) ? lanes_.review(lane) : BlockLanes::Event::none;
      if (event != BlockLanes::Event::none) {
        attend_to(event, turns_[lane].pixel);
        fill(lane, limit);
      }
    }
  }
  if (work_ < last_work_) {
    escapes_.finish();
  }
  return work_ < last_work_;
}

bool PerturbedKernel::advance_in_lockstep(Steps limit) {
  if (!std::exchange(has_set_out_, true) && perturbation_.map->is_quadratic()) {
    lockstep_ = std::make_unique<Lockstep>(perturbation_, orbits_, outcomes_, limit,
                                           StayWatch::first_wait(perturbation_, limit));
  }
  while (lockstep_ && work_ < last_work_) {
    if (lockstep_->is_done()) {
      lockstep_.reset();
    } else {
      work_ += lockstep_->advance();
    }
  }
  return !lockstep_;
}

void PerturbedKernel::attend_to(BlockLanes::Event event, std::size_t pixel) {
  PerturbedOrbit& orbit = orbits_[pixel];
  if (event == BlockLanes::Event::too_small) {
    outcomes_[pixel].take(stepper_.step(orbit));
  } else if (event == BlockLanes::Event::escape && norm(lanes_.escaped_z()) > plainly_outside * perturbation_.bailout) {
    escapes_.add(pixel, lanes_.escaped_z(), stepper_.c_of(orbit), orbit.steps());
  } else if (event == BlockLanes::Event::escape) {
    outcomes_[pixel].take(stepper_.finish_escape(orbit));
  }
}

/// Moves pixels with the scalar stepper until one is ready for a block, none is left, or the slice is used up.
void PerturbedKernel::fill(std::size_t lane, Steps limit) {
  // Keeps a slice short.
  constexpr int longest_run = 1024;
  Turn& turn = turns_[lane];
  if (turn.pixel == no_pixel) {
    turn = next_turn(limit);
  }
  for (; turn.pixel != no_pixel && work_ < last_work_; work_ += cost::scalar_move) {
    PerturbedOrbit& orbit = orbits_[turn.pixel];
    Outcome& outcome = outcomes_[turn.pixel];
    if (!outcome.decided) {
      outcome = {.steps = orbit.steps(), .decided = proves(turn)};
    }
    if (outcome.decided || outcome.steps >= limit) {
      turn = next_turn(limit);
      continue;
    }
    const ScalarStepper::Run run = stepper_.take_blas(orbit, longest_run, turn.watch.checkpoint());
    work_ += cost::scalar_bla * run.blas;
    if (run.last.bla == nullptr && orbit.is_plain()) {
      lanes_.start(lane, orbit, turn.watch.checkpoint());
      return;
    }
    if (run.last.bla == nullptr) {
      outcome.take(stepper_.step(orbit));
    }
  }
  lanes_.rest(lane);
}

bool PerturbedKernel::proves(Turn& turn) {
  const PerturbedOrbit& orbit = orbits_[turn.pixel];
  if (turn.watch.has_rebased(orbit) && turn.watch.proves_at_rebase(orbit, work_)) {
    return true;
  }
  if (orbit.steps() < turn.watch.checkpoint()) {
    return false;
  }
  const double work_before = interior_.work();
  const double work_of_a_pixel = work_ / static_cast<double>(turn.pixel + 1);
  const bool is_proved = turn.watch.proves_at_checkpoint(orbit, stepper_, interior_, work_of_a_pixel + 256);
  last_work_ -= interior_.work() - work_before;
  return is_proved;
}

PerturbedKernel::Turn PerturbedKernel::next_turn(Steps limit) {
  const std::size_t pixel = next_waiting(limit);
  return pixel != no_pixel ? Turn{pixel, {perturbation_, outcomes_[pixel].steps, limit}} : Turn{};
}

}  // namespace mandelhop
