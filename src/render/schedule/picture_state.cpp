#include "render/schedule/picture_state.hpp"

#include "render/kernels/renormalised_kernel.hpp"

#include <algorithm>
#include <utility>

namespace mandelhop {

PictureState::PictureState(const Request& request, std::vector<PixelStatus> statuses)
    : map(request.view, request.size),
      size(window_of(request).size),
      corner_{window_of(request).corner.x + request.shift.x - request.size.width / 2.0,
              request.size.height / 2.0 - window_of(request).corner.y - request.shift.y},
      statuses_(std::move(statuses)) {}

void PictureState::prepare_statuses(bool keeps_undecided) {
  if (!keeps_undecided) {
    std::replace_if(statuses_.begin(), statuses_.end(), is_undecided, PixelStatus::unknown);
  }
  statuses_.resize(size.area());
}

std::unique_ptr<Kernel> PictureState::make_kernel(Proving proving) const {
  if (!map.deep) {
    return std::make_unique<DirectKernel>(map, proving);
  }
  if (perturbation.renormalisation != nullptr) {
    return std::make_unique<RenormalisedKernel>(perturbation, proving);
  }
  return std::make_unique<PerturbedKernel>(perturbation, proving);
}

void PictureState::deliver(PixelResults results) {
  for (const PixelResults::Item& item : results.items) {
    status_of({item.x, item.y}) = item.status;
  }
  const std::lock_guard lock(results_mutex_);
  results_.push_back(std::move(results));
}

std::vector<PixelResults> PictureState::take_results() {
  const std::lock_guard lock(results_mutex_);
  return std::exchange(results_, {});
}

}  // namespace mandelhop
