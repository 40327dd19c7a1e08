#pragma once

#include "render/costs.hpp"
#include "render/kernels/escape_replay.hpp"
#include "render/kernels/perturbed/cohort.hpp"
#include "render/kernels/perturbed/perturbed_orbit.hpp"

#include <span>
#include <vector>

namespace mandelhop {

/// The common part of a batch's perturbed orbits under z² + c. Pixels at one place on the reference share each BLA and
/// each point, so in groups they are far quicker than in lanes of their own.
///
/// A group goes on until something parts it, and its members then wait in cohorts to be grouped again. The cohort that
/// is furthest behind moves first, so that others can gather. A pixel that needs anything unusual, or has too little
/// company, is put back in its orbit for the lanes.
class Lockstep {
 public:
  /// Takes on those of the pixels that it can. `most_steps` is for each, from where it stands.
  Lockstep(const Perturbation& perturbation, std::span<PerturbedOrbit> orbits, std::vector<Outcome>& outcomes,
           Steps limit, Steps most_steps);

  bool is_done() const { return cohorts_.empty() && moving_.count() == 0; }
  /// Moves one group, and returns the work.
  double advance();

 private:
  /// Only the lanes watch for a trap, which a pixel that keeps rebasing may be in. Patience is counted in the rebases
  /// of whole groups, which are cheap.
  static constexpr int full_patience = 128;
  static constexpr int rebase_wear = 8;

  void take_next_cohort();
  void begin_sweep();
  Cohort empty_cohort(TrackPlace place) const;
  /// The reference is good until the next call.
  Cohort& cohort_at(const TrackPlace& place);
  void rebase(Member& member, Point z, Steps index) {
    member.origin += index;
    member.patience -= rebase_wear;
    rebased_.add(member, z);
  }
  void put_back(const Member& member, const TrackPlace& place, Point delta);

  /// These two take a group from the moving cohort, and return the work.
  double take_blas();
  double take_steps();
  bool bla_pays(const BlaTable::Cut& cut) const;
  /// After the block from `place`.
  void disband(const Group& group, const TrackPlace& place);
  /// For a member that has come to `z` by an eventful step. False unless it plainly escapes or rebases there.
  bool settles(Member& member, Point z, const TrackPlace& place);

  const Perturbation& perturbation_;
  std::span<PerturbedOrbit> orbits_;
  std::span<Outcome> outcomes_;
  Point reference_c_;
  /// The unit of the members' δc, as an exponent and as a double.
  int c_exponent_ = -WideFloat::exponent_range;
  double c_scale_ = 0;
  std::vector<Member> members_;
  Cohort moving_;
  /// The one furthest behind is last.
  std::vector<Cohort> cohorts_;
  /// These wait until all others are done.
  Cohort rebased_;
  LockstepBlock block_;
  OrbitReader reader_;
  EscapeReplay escapes_;
};

}  // namespace mandelhop
