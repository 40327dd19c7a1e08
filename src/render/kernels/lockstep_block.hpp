#pragma once

#include "render/lanes.hpp"
#include "render/reference/reference_orbit.hpp"

#include <array>
#include <bit>

namespace mandelhop {

/// The hot loop of `Lockstep`: steps of z² + c for a few deltas, all from the same points of a reference.
struct LockstepBlock {
  static constexpr std::size_t chains = 4;
  static constexpr std::size_t lane_count = chains * Lanes::count;
  using Chains = std::array<Points, chains>;

  /// For norms: of z as a share of the reference's, of z itself, and of δ.
  struct Bounds {
    Lanes rebase_share;
    Lanes inside;
    Lanes least_delta;
  };

  Chains deltas;
  Chains delta_c;

  /// Of the last block.
  Steps steps = 0;
  /// A bit for each lane whose delta ended too small for doubles.
  unsigned too_small = 0;

  bool is_eventful() const { return has_rebase_ || has_escape_ || too_small != 0; }
  Point z_at(Steps n, std::size_t lane) const { return at(z_[n], lane); }
  Point delta_of(std::size_t lane) const { return at(deltas, lane); }
  Point first_delta_of(std::size_t lane) const { return at(first_deltas_, lane); }

  double largest_delta_norm() const {
    return most_of(larger(larger(norm(deltas[0]), norm(deltas[1])), larger(norm(deltas[2]), norm(deltas[3]))));
  }

  [[gnu::noinline]] void run(const Point* points, Steps count, const Bounds& bounds) {
    Chains now;
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      first_deltas_[i] = now[i] = deltas[i];
    }
    // Positive once some pixel must rebase.
    Lanes depth;
    const auto look = [&](Steps n, std::size_t i, const Points& reference, Lanes floor) {
      const Points z = z_[n][i] = reference + now[i];
      depth = larger(depth, minus_product(minus_product(floor, z.re, z.re), z.im, z.im));
      return z;
    };
#pragma clang loop unroll(disable)
    for (Steps n = 0; n < count; ++n) {
      const Points reference = in_both_lanes(points[n]);
      const Lanes floor = floors_[n] = norm(reference) * bounds.rebase_share;
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        now[i] = plus_product(delta_c[i], reference + look(n, i, reference, floor), now[i]);
      }
    }
    const Points reference = in_both_lanes(points[count]);
    const Lanes floor = floors_[count] = norm(reference) * bounds.rebase_share;
    Mask inside = ~Mask{};
    unsigned small = 0;
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      // No orbit comes back from outside.
      inside &= norm(look(count, i, reference, floor)) < bounds.inside;
      small |= bits_of(norm(now[i]) < bounds.least_delta) << (i * Lanes::count);
      deltas[i] = now[i];
    }
    steps = count;
    too_small = small;
    inside_ = bounds.inside;
    has_rebase_ = any(Lanes() < depth);
    has_escape_ = any(~inside);
  }

  /// For each lane, the steps before one after which it must rebase or is not plainly inside.
  std::array<int, lane_count> quiet_steps() const {
    std::array<Wholes, 2> counts{};
    if (has_rebase_) {
      std::array<Wholes, 2> is_quiet{~Wholes{}, ~Wholes{}};
      count_steps(counts, [&](std::size_t half, Lanes low, Lanes high, Lanes floor) {
        return is_quiet[half] &= side_by_side((low < inside_) & (floor <= low), (high < inside_) & (floor <= high));
      });
    } else if (has_escape_) {
      count_steps(counts, [this](std::size_t, Lanes low, Lanes high, Lanes) {
        return side_by_side(low < inside_, high < inside_);
      });
    } else {
      counts.fill(Wholes{} + static_cast<int>(steps));
    }
    return std::bit_cast<std::array<int, lane_count>>(counts);
  }

 private:
  static Point at(const Chains& points, std::size_t lane) {
    return in_lane(points[lane / Lanes::count], lane % Lanes::count);
  }

  template <class Test> [[gnu::always_inline]] void count_steps(std::array<Wholes, 2>& counts, Test test) const {
    for (Steps n = 1; n <= steps; ++n) {
      // True is −1.
      counts[0] -= test(0, norm(z_[n][0]), norm(z_[n][1]), floors_[n]);
      counts[1] -= test(1, norm(z_[n][2]), norm(z_[n][3]), floors_[n]);
    }
  }

  Chains first_deltas_;
  /// Before each step and after the last, so that an event can be found without a replay.
  std::array<Chains, block_steps + 1> z_;
  std::array<Lanes, block_steps + 1> floors_;
  Lanes inside_;
  bool has_rebase_ = false;
  bool has_escape_ = false;
};

}  // namespace mandelhop
