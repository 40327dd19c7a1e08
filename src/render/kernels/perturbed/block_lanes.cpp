#include "render/kernels/perturbed/block_lanes.hpp"

#include "render/with_formula.hpp"

#include <algorithm>
#include <utility>

namespace mandelhop {

void BlockLanes::load(std::size_t lane, Point delta, Point delta_c, const Point* references) {
  PerturbedBlock::Chain& chain = block_.chain_of(lane);
  const std::size_t half = lane % Lanes::count;
  set_lane(chain.deltas[block_steps], half, delta);
  set_lane(chain.delta_c, half, delta_c);
  chain.smallest_norm.set(half, smallest_plain_norm - norm(delta_c));
  chain.references[half] = references;
}

void BlockLanes::start(std::size_t number, PerturbedOrbit& orbit, Steps last_step) {
  Lane& lane = lanes_[number];
  const ReferenceOrbit& reference = orbit.place.track->orbit;
  load(number, orbit.delta[0].plain(), orbit.delta_c[0].plain(), lane.reader.block_at(reference, orbit.place.index));
  lane.orbit = &orbit;
  lane.cut_ahead = orbit.place.cut_ahead();
  lane.stop = std::min(last_step - orbit.origin, reference.end());
  ++running_;
}

void BlockLanes::rest(std::size_t lane) {
  static constexpr std::array<Point, block_steps + 1> at_rest{};
  load(lane, {}, {}, at_rest.data());
}

void BlockLanes::run_block() {
  with_formula(perturbation_.map->formula, [this](auto formula) {
    block_.run(Lanes(perturbation_.rebase_share), Lanes(plainly_inside * perturbation_.bailout), formula);
  });
}

BlockLanes::Event BlockLanes::look_closely(std::size_t number, Steps last, bool pauses) {
  PerturbedOrbit& orbit = *lanes_[number].orbit;
  const PerturbedBlock::Chain& chain = block_.chain_of(number);
  const std::size_t half = number % Lanes::count;
  const ReferenceOrbit& reference = orbit.place.track->orbit;
  const Point* const points = chain.references[half];
  const double inside = plainly_inside * perturbation_.bailout;
  for (Steps n = chain.quiet_steps(half, last, inside) + 1; n <= last; ++n) {
    const Steps index = orbit.place.index + n;
    const Point delta = in_lane(chain.deltas[n], half);
    const Point z = points[n] + delta;
    if (norm(delta) < chain.smallest_norm[half]) {
      return leave(number, n - 1, Event::too_small);
    }
    if (!(norm(z) < inside) && reference.is_outside(index, points[n], ScaledPoint::normalised(delta))) {
      escaped_z_ = z;
      return leave(number, n, Event::escape);
    }
    if (perturbation_.cancels_in_a_block(z, points[n]) || index == reference.end()) {
      leave(number, n, Event::pause);
      orbit.move_to(perturbation_.rebased(), orbit.steps(), z);
      return Event::pause;
    }
  }
  return pauses ? leave(number, last, Event::pause) : Event::none;
}

BlockLanes::Event BlockLanes::leave(std::size_t number, Steps steps, Event event) {
  PerturbedOrbit& orbit = *std::exchange(lanes_[number].orbit, nullptr);
  orbit.place.index += steps;
  orbit.move_to(orbit.place, orbit.steps(), in_lane(block_.chain_of(number).deltas[steps], number % Lanes::count));
  --running_;
  return event;
}

}  // namespace mandelhop
