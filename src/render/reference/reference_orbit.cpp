#include "render/reference/reference_orbit.hpp"

#include <algorithm>

namespace mandelhop {

template <class T> const T* ReferenceOrbit::find(const ChunkedArray<Indexed<T>>& items, Steps index) {
  const std::size_t found = items.first_from(index);
  return found < items.size() && items[found].index == index ? &items[found].value : nullptr;
}

// A fold asks on which side of each axis a point is, so for the Burning Ship a tiny part matters beside a large one.
bool ReferenceOrbit::is_too_small_for_doubles(const Offset& point) const {
  const int exponent =
      formula_.rule == Rule::burning_ship ? std::min(point.re.exponent(), point.im.exponent()) : top_exponent(point);
  return exponent < -900 && widen(to_point(point)) != point;
}

bool ReferenceOrbit::is_close(Point recomputed, Point point) const {
  // An error in Z is the same share of each delta that steps from it, which is far below what a BLA may add.
  constexpr double tolerance = 0x1p-39;
  const Point error = recomputed - point;
  if (formula_.rule == Rule::burning_ship) {
    return abs(error.re) <= tolerance * abs(point.re) && abs(error.im) <= tolerance * abs(point.im);
  }
  return abs(error.re) + abs(error.im) <= tolerance * (abs(point.re) + abs(point.im));
}

void ReferenceOrbit::append(const Offset& point, std::optional<WideFloat> bailout_margin) {
  const Steps index = size_++;
  const Steps page = index / page_steps;
  const Steps within = index % page_steps;
  Point rounded = to_point(point);
  if (index == stored_whole_) {
    popular_pages_ = std::make_unique<PageCache<Page>>();
  }
  if (index >= stored_whole_) {
    last_recomputed_ = next_after(last_recomputed_);
    if (within == 0 || !is_close(last_recomputed_, rounded)) {
      waypoints_.push_back({index, rounded});
      last_recomputed_ = rounded;
    }
    rounded = last_recomputed_;
  } else {
    if (within == 0) {
      pages_.push_back({});
    }
    pages_[page][within] = rounded;
  }
  if (within < block_steps && page != 0 && page <= pages_.size()) {
    pages_[page - 1][page_steps + within] = rounded;
  }
  if (is_too_small_for_doubles(point)) {
    tiny_points_.push_back({index, point});
  }
  if (bailout_margin) {
    margins_.push_back({index, *bailout_margin});
  }
}

void ReferenceOrbit::decompress(Steps first, Page& page) const {
  std::size_t next = waypoints_.first_from(first);
  Point z;
  for (Steps n = 0; n < page.size() && first + n < size_; ++n) {
    const bool is_waypoint = next < waypoints_.size() && waypoints_[next].index == first + n;
    page[n] = z = is_waypoint ? waypoints_[next++].value : next_after(z);
  }
}

Offset ReferenceOrbit::widened(Steps index, Point rounded) const {
  const bool may_be_tiny = std::min(abs(rounded.re), abs(rounded.im)) < 0x1p-899;
  const Offset* tiny = may_be_tiny ? find(tiny_points_, index) : nullptr;
  return tiny != nullptr ? *tiny : widen(rounded);
}

bool ReferenceOrbit::is_barely_outside(Steps index, Point rounded, const ScaledPoint& delta) const {
  const WideFloat* margin = find(margins_, index);
  if (margin == nullptr) {
    return norm(rounded + delta.plain()) > bailout_;
  }
  // |Z + δ|² − R² = (|Z|² − R²) + δ · (2Z + δ)
  const Offset way = delta.wide();
  const Offset sum = widen(rounded + rounded) + way;
  return *margin + way.re * sum.re + way.im * sum.im > 0;
}

const ReferenceOrbit::Page& OrbitReader::decompressed(const ReferenceOrbit& orbit, Steps first) {
  const Steps number = first / ReferenceOrbit::page_steps;
  if (const ReferenceOrbit::Page* popular = orbit.popular_pages_->find(number)) {
    return *popular;
  }
  if (!page_) {
    page_ = std::make_unique<ReferenceOrbit::Page>();
  }
  if (orbit_ != &orbit || first_ != first || size_then_ != orbit.size()) {
    orbit.decompress(first, *page_);
    orbit_ = &orbit;
    first_ = first;
    size_then_ = orbit.size();
    if (first + page_->size() <= orbit.size()) {
      orbit.popular_pages_->offer(number, *page_);
    }
  }
  return *page_;
}

}  // namespace mandelhop
