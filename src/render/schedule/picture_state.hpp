#pragma once

#include "render/approximation/perturbation.hpp"
#include "render/kernels/interior_test.hpp"
#include "render/kernels/kernel.hpp"
#include "render/request.hpp"
#include "render/schedule/pixel_results.hpp"

#include <memory>
#include <mutex>
#include <vector>

namespace mandelhop {

/// What the tasks of one picture share. Pixels are counted from the corner of the request's window.
class PictureState {
 public:
  /// `statuses` has an entry for each pixel of the window, or none if nothing is known.
  PictureState(const Request& request, std::vector<PixelStatus> statuses);

  PixelMap map;
  /// A deep view needs one; a shallow one may have one for its series.
  Perturbation perturbation;
  Size size;
  Steps limit = 0;
  /// Otherwise the limit may rise, and undecided pixels are kept to be carried on.
  bool limit_is_final = false;

  Point position_of(PicturePoint point) const {
    return map.axes.to_plane({corner_.re + point.x, corner_.im - point.y});
  }
  Point position_of(Pixel pixel) const { return position_of(centre_of(pixel)); }

  /// Each pixel belongs to one task at a time, so this needs no lock.
  PixelStatus& status_of(Pixel pixel) {
    return statuses_[static_cast<std::size_t>(pixel.y) * static_cast<std::size_t>(size.width) +
                     static_cast<std::size_t>(pixel.x)];
  }
  /// Before the first use of the statuses. The undecided stay so only if the limit is no higher than theirs was.
  void prepare_statuses(bool keeps_undecided);

  std::unique_ptr<Kernel> make_kernel(Proving proving) const;

  /// Gives a result what its pixel's outcome means at the present limit.
  void judge(PixelResults::Item& item, const Outcome& outcome) const {
    const bool escapes = outcome.escape.escaped();
    // An escape beyond a limit that may still rise is shown, and `FieldBuffer` takes it back if the limit does not.
    if (outcome.decided && !(limit_is_final && outcome.escape.step > limit)) {
      item.escape = outcome.escape;
      item.status = escapes ? PixelStatus::escaped : PixelStatus::proved;
    } else {
      item.status = limit_is_final ? PixelStatus::undecided : PixelStatus::pending;
    }
  }

  void deliver(PixelResults results);
  std::vector<PixelResults> take_results();

 private:
  Point corner_;
  std::vector<PixelStatus> statuses_;
  std::mutex results_mutex_;
  std::vector<PixelResults> results_;
};

}  // namespace mandelhop
