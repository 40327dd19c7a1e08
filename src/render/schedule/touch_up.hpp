#pragma once

#include "render/schedule/picture_state.hpp"

#include <utility>

namespace mandelhop {

/// A patch of black that is too small for the survey to see is plain to the eye, and cheap to follow further. This
/// tells for how long the undecided pixels of a finished picture are worth a higher limit.
class TouchUp {
 public:
  /// Each turn begins its pixels again, which at this rate wastes a third at most.
  static constexpr Steps factor = 4;

  /// Before each turn.
  bool is_promising(const PictureState& state) {
    // A patch often stays whole for a while, and then goes at once.
    constexpr int most_fruitless = 2;
    const std::size_t before = std::exchange(undecided_, state.count_undecided());
    fruitless_turns_ += undecided_ == before ? 1 : 0;
    // Its last dots get one more turn.
    const bool had_patch = std::exchange(has_patch_, undecided_ != 0 && state.has_undecided_patch());
    return undecided_ != 0 && fruitless_turns_ <= most_fruitless && (has_patch_ || had_patch);
  }

  /// How many pixels the latest turn began with, or 0.
  std::size_t undecided() const { return undecided_; }

 private:
  std::size_t undecided_ = 0;
  int fruitless_turns_ = 0;
  bool has_patch_ = false;
};

}  // namespace mandelhop
