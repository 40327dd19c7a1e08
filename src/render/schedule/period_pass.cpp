#include "render/schedule/period_pass.hpp"

#include <algorithm>
#include <utility>

namespace mandelhop {

bool PeriodPass::advance() {
  const Steps limit = period_search_limit(state_.limit);
  int moves = 16384;
  for (; pixel_.x < state_.size.width; ++pixel_.x) {
    const PixelStatus status = state_.status_of(pixel_);
    if (status != PixelStatus::proved && status != PixelStatus::undecided) {
      continue;
    }
    const Point position = state_.position_of(pixel_);
    if (!search_ && state_.map.deep) {
      search_.emplace(state_.perturbation, PerturbedOrbit(state_.perturbation, position),
                      std::min(limit, state_.perturbation.reference->reach()));
    } else if (!search_) {
      search_.emplace(state_.map, position, limit);
    }
    const std::optional<Steps> period = search_->advance(moves);
    if (!period) {
      return false;
    }
    const bool is_proved = *period != 0 || status == PixelStatus::proved;
    results_.add(pixel_, {0, static_cast<float>(*period)},
                 is_proved ? PixelStatus::proved_with_period : PixelStatus::undecided_without_period);
    search_.reset();
  }
  state_.deliver(std::move(results_));
  return true;
}

}  // namespace mandelhop
