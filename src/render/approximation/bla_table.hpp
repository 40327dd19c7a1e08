#pragma once

#include "render/approximation/bla.hpp"
#include "render/reference/chunked_array.hpp"
#include "render/reference/scaled_point.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace mandelhop {

/// The BLAs along one reference orbit, in stages that follow its periods.
///
/// The orbit is cut at its close passes to 0, where δ² matters first. From a cut a pixel takes the power exactly,
/// giving t, and then lands on a later cut with δ = A·t + B·δc. Neighbouring stretches are merged into a binary tree,
/// the closest passes last, so that one BLA spans a period, and the next stage up a period of periods.
class BlaTable {
 public:
  /// The most that a BLA gets wrong, as a share of δ. `Perturbation` tightens it where δ is many pixels long.
  static constexpr double tolerance = 0x1p-24;
  /// Under z² + c a BLA bends t first. What it drops is then the fourth power of E·|t|, which can be this many bits
  /// larger: up to 2⁻⁶·⁵, for a quarter of the tolerance.
  static constexpr int bent_bits = 19;
  struct Bla;

  struct Cut {
    Offset point;
    ScaledPoint scaled;
    Steps index = 0;
    /// The longest BLA from here.
    const Bla* longest = nullptr;
    const Cut* next = nullptr;
    /// Below this |δ|² and this exponent of δc, a BLA from here saves more than it costs to leave the SIMD lanes.
    double paying_norm = 0;
    int paying_c_exponent = 0;
  };

  struct Bla {
    /// The exponents of t and δc must be below these.
    int power_limit = 0;
    int c_limit = 0;
    const Cut* end = nullptr;
    /// The next longest from the same cut.
    const Bla* shorter = nullptr;
    LinearMap a;
    LinearMap b;
    /// In x = t / 2^`power_limit`.
    Bend bend;
  };

  /// `along_axis`: a Burning Ship orbit of real numbers. Its BLAs hold only for a pixel that is above the axis both
  /// after the power and on landing; one that dipped below in between would have stayed below under the linear map.
  BlaTable(Formula formula, bool along_axis) : formula_(formula), along_axis_(along_axis) {}

  void append(const OrbitPoint& point);
  /// Makes the last point a cut, and merges all that is left.
  void close();
  /// From the first cut's power to the last point.
  BilinearMap whole() const;

  bool along_axis() const { return along_axis_; }
  std::size_t bytes() const { return cuts_.bytes() + blas_.bytes(); }
  /// Null in an empty table.
  const Cut* first_cut() const { return cuts_.size() != 0 ? &cuts_[0] : nullptr; }

  /// This BLA, or the longest of its shorter ones, that these exponents allow. It may be null.
  static const Bla* first_allowed(const Bla* bla, int power_exponent, int c_exponent) {
    while (bla != nullptr && (power_exponent >= bla->power_limit || c_exponent >= bla->c_limit)) {
      bla = bla->shorter;
    }
    return bla;
  }

 private:
  /// The steps between two cuts, not yet merged with a neighbour.
  struct Stretch {
    BilinearMap map;
    std::uint32_t first_cut = 0;
    std::uint32_t end_cut = 0;
    /// Roughly the sum of 1 / |Z|² over the points strictly between the cuts.
    WideFloat weight;
  };

  Stretch leaf(std::size_t steps) const;
  BilinearMap joined(BilinearMap first, std::uint32_t cut, const BilinearMap& second) const;
  WideFloat weight_of(std::uint32_t cut) const { return 1 / norm(cuts_[cut].point); }
  void add_cut(const Offset& point, Steps index);
  void cut_after(std::size_t steps);
  void merge_with_next(std::size_t position);
  void record(const Stretch& stretch);

  Formula formula_;
  bool along_axis_;
  ChunkedArray<Cut> cuts_;
  ChunkedArray<Bla> blas_;
  std::vector<Stretch> unmerged_;
  /// The points after the last cut.
  std::vector<OrbitPoint> pending_;
  /// Of those, the closest to 0 that is far enough along to be the next cut, counted from 1; or 0.
  std::size_t closest_ = 0;
  Steps last_cut_index_ = 0;
};

}  // namespace mandelhop
