#pragma once

#include "render/lanes.hpp"
#include "render/reference/reference_orbit.hpp"

#include <array>
#include <bit>
#include <span>
#include <utility>

namespace mandelhop {

/// The hot loop of `Lockstep`: steps of z² + c for a few deltas, all from the same points of a reference.
///
/// With s = 2Z + δ a step is δ′ = s·δ + δc, and |Z + δ|² − |Z|² = Re s · Re δ + Im s · Im δ. One operation more turns
/// half of the step into that *gain*, though with Re δc added. Near the escape radius the bounds allow for this. Near 0
/// it hides a rebase, or calls for one, only where |z|² is lost beside δc in the next step anyway.
class LockstepBlock {
 public:
  static constexpr std::size_t chains = 4;
  static constexpr std::size_t lane_count = chains * Lanes::count;
  using Chains = std::array<Points, chains>;

  /// For norms: of z as a share of the reference's, of z itself, and of δ.
  struct Bounds {
    Lanes rebase_share;
    Lanes inside;
    Lanes least_delta;
  };

  Bounds bounds;
  Chains deltas;
  Chains delta_c;

  [[gnu::noinline]] void run(const Point* points, Steps count) {
    Chains now = deltas;
    Lanes least_height;
    const Lanes kept_share = Lanes(1) - bounds.rebase_share;
    rows_[0].deltas = now;
    // Returns the real part of the step so far, and s.
    const auto look = [&](Row& row, std::size_t i, const Points& twice) {
      const Points sum = twice + now[i];
      const Lanes half = plus_product(delta_c[i].re, sum.re, now[i].re);
      row.gains[i] = plus_product(half, sum.im, now[i].im);
      return std::pair(half, sum);
    };
    const auto note_least = [&](Row& row, const Points& reference) {
      // An escaped orbit's NaN must never be the first argument, where it would hide the others.
      Lanes least_gain;
#pragma clang loop unroll(full)
      for (const Lanes gain : row.gains) {
        least_gain = smaller(least_gain, gain);
      }
      row.reference_norm = norm(reference);
      least_height = smaller(least_height, plus_product(least_gain, row.reference_norm, kept_share));
    };
    Row* row = rows_.data();
#pragma clang loop unroll(disable)
    for (const Point& point : std::span(points, count)) {
      const Points reference = in_all<Lanes>(point);
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        const auto [half, sum] = look(*row, i, reference + reference);
        const Points delta = now[i];
        row[1].deltas[i] = now[i] = {minus_product(half, sum.im, delta.im),
                                     plus_product(plus_product(delta_c[i].im, sum.im, delta.re), sum.re, delta.im)};
      }
      note_least(*row++, reference);
    }
    Row& last = *row;
    const Points reference = in_all<Lanes>(points[count]);
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      look(last, i, reference + reference);
    }
    note_least(last, reference);
    Mask inside = ~Mask{};
    too_small_ = 0;
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      deltas[i] = now[i];
      // No orbit comes back from outside.
      inside &= last.gains[i] < bounds.inside - last.reference_norm;
      too_small_ |= bits_of(norm(deltas[i]) < bounds.least_delta) << (i * Lanes::count);
    }
    points_ = points;
    steps_ = count;
    has_rebase_ = any(least_height < Lanes());
    has_escape_ = any(~inside);
  }

  /// These are of the last block.
  Steps steps() const { return steps_; }
  bool is_eventful() const { return has_rebase_ || has_escape_ || too_small_ != 0; }
  bool is_too_small(std::size_t lane) const { return (too_small_ >> lane & 1U) != 0; }
  Point delta_at(Steps n, std::size_t lane) const { return at(rows_[n].deltas, lane); }
  Point z_at(Steps n, std::size_t lane) const { return points_[n] + delta_at(n, lane); }

  Point delta_of(std::size_t lane) const { return at(deltas, lane); }

  double largest_delta_norm() const {
    return most_of(larger(larger(norm(deltas[0]), norm(deltas[1])), larger(norm(deltas[2]), norm(deltas[3]))));
  }

  /// For each lane, the steps before one after which it must rebase or is not plainly inside.
  std::array<int, lane_count> quiet_steps() const {
    std::array<Wholes, 2> counts{};
    std::array<Wholes, 2> is_quiet{~Wholes{}, ~Wholes{}};
    if (!has_rebase_ && !has_escape_) {
      counts.fill(Wholes{} + static_cast<int>(steps_));
      return std::bit_cast<std::array<int, lane_count>>(counts);
    }
    for (Steps n = 1; n <= steps_; ++n) {
      const Row& row = rows_[n];
      const Lanes most = bounds.inside - row.reference_norm;
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < 2; ++i) {
        is_quiet[i] &= side_by_side(row.gains[2 * i] < most, row.gains[2 * i + 1] < most);
        if (has_rebase_) {
          const Lanes least = (bounds.rebase_share - Lanes(1)) * row.reference_norm;
          is_quiet[i] &= side_by_side(least <= row.gains[2 * i], least <= row.gains[2 * i + 1]);
        }
        // True is −1.
        counts[i] -= is_quiet[i];
      }
    }
    return std::bit_cast<std::array<int, lane_count>>(counts);
  }

 private:
  /// Before a step.
  struct Row {
    Chains deltas;
    std::array<Lanes, chains> gains;
    Lanes reference_norm;
  };

  static Point at(const Chains& points, std::size_t lane) {
    return in_lane(points[lane / Lanes::count], lane % Lanes::count);
  }

  /// Kept so that an event can be found without a replay.
  std::array<Row, block_steps + 1> rows_;
  const Point* points_ = nullptr;
  Steps steps_ = 0;
  unsigned too_small_ = 0;
  bool has_rebase_ = false;
  bool has_escape_ = false;
};

}  // namespace mandelhop
