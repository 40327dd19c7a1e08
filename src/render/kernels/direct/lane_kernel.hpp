#pragma once

#include "render/kernels/escape_replay.hpp"
#include "render/kernels/interior_test.hpp"
#include "render/kernels/kernel.hpp"
#include "render/with_formula.hpp"

#include <array>

namespace mandelhop {

/// Iterates orbits in doubles. Neighbours mostly escape together, so they set out in lockstep, which is far cheaper
/// than a lane for each. The rest then run in lanes, in blocks with no tests, and try for proofs at their checkpoints.
class LaneKernel : public Kernel {
 public:
  /// A step waits for the one before it, so independent chains are interleaved to keep the multipliers busy.
  static constexpr std::size_t chains = 6;
  using Chains = std::array<Points, chains>;

  struct Orbit {
    /// After `steps` steps.
    Point z;
    Point c;
    Steps steps = 0;
    /// Where its series or its small copy left it.
    Steps first_step = 0;
  };

  void reserve(std::size_t pixels) override;
  bool advance(Steps limit) override;
  void keep_only(const std::vector<std::size_t>& pixels) override;
  double work() const override { return work_; }

  const Orbit& orbit(std::size_t pixel) const { return orbits_[pixel]; }

 protected:
  static constexpr int longest_block = EscapeReplay::most_patience;
  /// The last pixel stands in for any that are missing.
  using Group = std::array<std::size_t, EscapeReplay::capacity>;

  LaneKernel(const InteriorTest& interior, double bailout, double step_work);

  void restart(std::size_t pixel, Point z, Steps steps);
  void add_escape(std::size_t pixel);

  /// Takes them up to `most` steps, and ends those that escape. Returns the steps that this cost for each.
  virtual Steps set_out(const Group& pixels, Steps most) = 0;
  /// For pixels that escape within a block from where their orbits stand.
  virtual void replay(const Group& pixels) = 0;

  /// A kernel whose steps do more than add c to the power has its own forms of these three.
  virtual void load(std::size_t lane, Point c) { set_lane(c_[lane / Lanes::count], lane % Lanes::count, c); }
  virtual void run_block(const Chains& from, Chains& to, int steps);
  virtual bool proves(const Orbit& orbit, Steps age) { return interior_.proves(orbit.z, orbit.c, age); }

  const Formula formula_;
  const double bailout_;
  std::vector<Orbit> orbits_;
  InteriorTest interior_;

 private:
  static constexpr std::size_t lane_count = chains * Lanes::count;

  /// For the next few pixels that have not yet.
  void set_out_together(Steps limit);
  void finish_escapes();
  int block_length() const;
  /// Returns how many lanes needed it.
  int attend_to_lanes(const Chains& before, int steps, Steps limit);
  void attend_to_escape(std::size_t lane, Point before, Steps steps_before, Steps limit);
  void attend_to_checkpoint(std::size_t lane, Steps steps, Steps limit);
  void vacate(std::size_t lane, Steps steps, bool decided, Steps limit);
  void refill(std::size_t lane, Steps limit);

  double step_work_;
  /// How many of the pixels have had their steps in lockstep.
  std::size_t set_out_ = 0;
  /// Before and after the last block, taking turns.
  std::array<Chains, 2> z_{};
  unsigned now_ = 0;
  Chains c_{};
  std::array<Lanes, chains> steps_{};
  std::array<Lanes, chains> checkpoints_{};
  std::array<std::size_t, lane_count> pixels_{};
  Group escaping_{};
  std::size_t escaping_count_ = 0;
  /// A bit for each lane that has a pixel.
  unsigned busy_ = 0;
  /// How long a pixel keeps its lane.
  Steps typical_stay_ = 0;
  double work_ = 0;
};

}  // namespace mandelhop
