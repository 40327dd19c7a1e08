#pragma once

#include "render/kernels/perturbed/perturbed_block.hpp"
#include "render/kernels/perturbed/perturbed_orbit.hpp"

#include <array>
#include <cstdint>

namespace mandelhop {

/// Carries plain orbits through SIMD blocks, each in a lane of its own, and hands one back at the first step that calls
/// for anything else.
class BlockLanes {
 public:
  static constexpr std::size_t count = PerturbedBlock::lane_count;

  enum class Event : std::uint8_t {
    none,
    /// It has rebased, or has come to its last step or to a BLA that pays.
    pause,
    /// Its next step leaves the range of doubles.
    too_small,
    escape,
  };

  explicit BlockLanes(const Perturbation& perturbation) : perturbation_(perturbation) {}

  int running() const { return running_; }
  bool is_running(std::size_t lane) const { return lanes_[lane].orbit != nullptr; }

  void start(std::size_t lane, PerturbedOrbit& orbit, Steps last_step);
  /// For a lane that gets no orbit.
  void rest(std::size_t lane);
  void run_block();

  /// For each running lane after a block. Unless nothing happened, its orbit is up to date and the lane is free.
  [[gnu::always_inline]] Event review(std::size_t number) {
    Lane& lane = lanes_[number];
    TrackPlace& place = lane.orbit->place;
    PerturbedBlock::Chain& chain = block_.chain_of(number);
    const std::size_t half = number % Lanes::count;
    Steps last = std::min(block_steps, lane.stop - place.index);
    bool pauses = place.index + last == lane.stop;
    for (const BlaTable::Cut*& cut = lane.cut_ahead;
         chain.small[half] != 0 && cut != nullptr && cut->index <= place.index + last; cut = cut->next) {
      if (cut->index > place.index &&
          perturbation_.bla_pays(*cut, norm(in_lane(chain.deltas[cut->index - place.index], half)),
                                 lane.orbit->delta_c.exponent)) {
        place.cut = cut;
        last = cut->index - place.index;
        pauses = true;
      }
    }
    const Event event = chain.eventful[half] != 0 || pauses ? look_closely(number, last, pauses) : Event::none;
    if (event == Event::none) {
      place.index += block_steps;
      chain.references[half] = lane.reader.block_at(place.track->orbit, place.index);
    }
    return event;
  }

  /// Of the last escape.
  Point escaped_z() const { return escaped_z_; }

 private:
  struct Lane {
    PerturbedOrbit* orbit = nullptr;
    const BlaTable::Cut* cut_ahead = nullptr;
    /// The index of the last step or of the reference's end.
    Steps stop = 0;
    OrbitReader reader;
  };

  void load(std::size_t lane, Point delta, Point delta_c, const Point* references);
  Event look_closely(std::size_t lane, Steps last, bool pauses);
  /// Hands the orbit back as it stood after so many steps of the block.
  Event leave(std::size_t lane, Steps steps, Event event);

  const Perturbation& perturbation_;
  PerturbedBlock block_{};
  std::array<Lane, count> lanes_{};
  int running_ = 0;
  Point escaped_z_;
};

}  // namespace mandelhop
