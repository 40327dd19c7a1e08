#include "render/approximation/bla_table.hpp"

#include "math/perturbation.hpp"

#include <algorithm>
#include <optional>
#include <span>

namespace mandelhop {
namespace {

/// A BLA and the change of lanes cost about as much as this many SIMD steps.
constexpr Steps paying_steps = 48;

/// A cut is the closest pass within this many steps either way. Few pixels take single steps far along an orbit,
/// so there the leaves are longer, which saves memory.
std::size_t cut_spacing(Steps index) { return index < (1U << 20U) ? 16 : 64; }

/// For numbers that are not negative. It spares the subtraction, which matters once a step.
bool is_smaller(WideFloat a, WideFloat b) {
  return a.exponent() != b.exponent() ? a.exponent() < b.exponent() : a.mantissa() < b.mantissa();
}

/// The spare bits cover both mantissas, both parts, and the sum of the shares of δ and δc.
int exponent_limit(WideFloat error, WideFloat fold) {
  return -3 - larger(error / BlaTable::tolerance, fold).exponent();
}

}  // namespace

void BlaTable::append(const OrbitPoint& point) {
  if (cuts_.size() == 0) {
    add_cut(point.z, 0);
    return;
  }
  pending_.push_back(point);
  const std::size_t spacing = cut_spacing(last_cut_index_);
  if (pending_.size() < spacing) {
    return;
  }
  if (closest_ == 0 || is_smaller(point.size, pending_[closest_ - 1].size)) {
    closest_ = pending_.size();
  }
  // An orbit that spirals in has ever closer passes, and must be cut all the same.
  if (pending_.size() >= closest_ + spacing - 1 || pending_.size() >= 6 * spacing) {
    cut_after(closest_);
  }
}

BlaTable::Stretch BlaTable::leaf(std::size_t steps) const {
  const auto last_cut = static_cast<std::uint32_t>(cuts_.size() - 1);
  Stretch stretch{.map = BilinearMap::adding_c(), .first_cut = last_cut, .end_cut = last_cut + 1};
  const auto between = std::span(pending_).first(std::max<std::size_t>(steps, 1) - 1);
  int closest = 0;
  for (const OrbitPoint& point : between) {
    closest = std::min(closest, point.size.exponent());
  }
  stretch.weight = WideFloat(1, -2 * closest) + static_cast<double>(steps);
  if (const auto quick = formula_ == Formula{} ? BilinearMap::of_quadratic_steps(between) : std::nullopt) {
    stretch.map = *quick;
    return stretch;
  }
  for (const OrbitPoint& point : between) {
    stretch.map.extend_by_power(point.z, formula_, along_axis_);
    stretch.map.extend_by_adding_c();
  }
  return stretch;
}

BilinearMap BlaTable::joined(BilinearMap first, std::uint32_t cut, const BilinearMap& second) const {
  first.extend_by_power(cuts_[cut].point, formula_, along_axis_);
  return first.then(second);
}

void BlaTable::add_cut(const Offset& point, Steps index) {
  cuts_.push_back({.point = point, .scaled = ScaledPoint::of(point), .index = index});
  last_cut_index_ = index;
  if (cuts_.size() > 1) {
    cuts_[cuts_.size() - 2].next = &cuts_[cuts_.size() - 1];
  }
}

void BlaTable::cut_after(std::size_t steps) {
  unmerged_.push_back(leaf(steps));
  add_cut(pending_[steps - 1].z, last_cut_index_ + static_cast<Steps>(steps));
  pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(steps));
  closest_ = 0;
  record(unmerged_.back());
  // The lighter pair merges first. A very close pass outweighs all around it, and equal weights give a balanced tree.
  while (unmerged_.size() >= 3) {
    const Stretch& left = unmerged_[unmerged_.size() - 3];
    const Stretch& right = unmerged_.back();
    if (left.weight + weight_of(left.end_cut) > weight_of(right.first_cut) + right.weight) {
      break;
    }
    merge_with_next(unmerged_.size() - 3);
    // The new stretch may now be heavy enough for the two before it to merge.
    while (unmerged_.size() >= 4) {
      const Stretch& earlier = unmerged_[unmerged_.size() - 4];
      const Stretch& merged = unmerged_[unmerged_.size() - 2];
      if (earlier.weight + weight_of(earlier.end_cut) > weight_of(merged.first_cut) + merged.weight) {
        break;
      }
      merge_with_next(unmerged_.size() - 4);
    }
  }
}

void BlaTable::merge_with_next(std::size_t position) {
  Stretch& first = unmerged_[position];
  const Stretch& second = unmerged_[position + 1];
  first = {joined(first.map, first.end_cut, second.map), first.first_cut, second.end_cut,
           first.weight + weight_of(first.end_cut) + second.weight};
  record(first);
  unmerged_.erase(unmerged_.begin() + static_cast<std::ptrdiff_t>(position) + 1);
}

void BlaTable::record(const Stretch& stretch) {
  const BilinearMap& map = stretch.map;
  Cut& start = cuts_[stretch.first_cut];
  const int power_limit =
      exponent_limit(map.error.to_delta, map.fold.to_delta) + (formula_ == Formula{} ? bent_bits : 0);
  const Bla bla{.power_limit = power_limit,
                .c_limit = exponent_limit(map.error.to_c, map.fold.to_c),
                .end = &cuts_[stretch.end_cut],
                .shorter = start.longest,
                .a = map.a,
                .b = map.b,
                .bend = map.bend.seen_through({(map.error.to_delta * WideFloat(1, power_limit)).to_double(), 0})};
  blas_.push_back(bla);
  start.longest = &blas_[blas_.size() - 1];
  if (start.paying_norm == 0 && cuts_[stretch.end_cut].index - start.index >= paying_steps) {
    // t is about the larger of p·Zᵖ⁻¹·δ and δᵖ.
    const int slope = mandelhop::stretch(length(start.point), formula_.power).exponent() + 1;
    start.paying_norm = power_of_two(2 * std::min(bla.power_limit - slope, bla.power_limit / formula_.power - 1));
    start.paying_c_exponent = bla.c_limit;
  }
}

void BlaTable::close() {
  if (!pending_.empty()) {
    cut_after(pending_.size());
  }
  while (unmerged_.size() >= 2) {
    merge_with_next(unmerged_.size() - 2);
  }
}

BilinearMap BlaTable::whole() const {
  std::size_t left = unmerged_.size();
  BilinearMap map = pending_.empty() && left != 0 ? unmerged_[--left].map : leaf(pending_.size()).map;
  while (left-- != 0) {
    map = joined(unmerged_[left].map, unmerged_[left].end_cut, map);
  }
  return map;
}

}  // namespace mandelhop
