#pragma once

#include "render/kernels/kernel.hpp"
#include "render/lanes.hpp"
#include "render/pixel_map.hpp"

#include <array>

namespace mandelhop {

/// Pixels that are about to escape, or have just done so. It takes their steps with tests, and runs on for the smooth
/// colour, for several at once and without a branch: on a light view this is most of the work.
class EscapeReplay {
 public:
  static constexpr std::size_t capacity = 8;
  static constexpr int most_patience = 512;
  using Chains = std::array<Points, capacity / Lanes::count>;
  using Escapes = std::array<Escape, capacity>;

  /// Of the orbits from `z`, with steps counted from there. One that takes more than `patience` steps gets `Escape{}`.
  static Escapes run(const Chains& z, const Chains& c, Formula formula, double bailout, int patience);

  /// One that gathers pixels which have just escaped, for their smooth counts.
  EscapeReplay(const PixelMap& map, std::vector<Outcome>& outcomes)
      : formula_(map.formula), bailout_(map.bailout()), outcomes_(outcomes) {}

  /// `z` is where pixel number `pixel` stood after `steps` steps. It counts as decided at once.
  void add(std::size_t pixel, Point z, Point c, Steps steps) {
    outcomes_[pixel] = {.steps = steps, .decided = true};
    pixels_[count_] = pixel;
    set_lane(z_[count_ / Lanes::count], count_ % Lanes::count, z);
    set_lane(c_[count_ / Lanes::count], count_ % Lanes::count, c);
    if (++count_ == capacity) {
      finish();
    }
  }

  /// Writes the outcomes of all that were added.
  void finish();

 private:
  Formula formula_;
  double bailout_;
  std::vector<Outcome>& outcomes_;
  std::array<std::size_t, capacity> pixels_{};
  Chains z_{};
  Chains c_{};
  std::size_t count_ = 0;
};

}  // namespace mandelhop
