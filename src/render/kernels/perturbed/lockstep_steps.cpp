// How a group takes single steps: block after block, until something happens to one of its members.

#include "render/kernels/perturbed/lockstep.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

/// Keeps a slice short.
constexpr Steps longest_run = 4096;

}  // namespace

[[gnu::always_inline]] inline bool Lockstep::bla_pays(const BlaTable::Cut& cut) const {
  return cut.paying_norm != 0 && perturbation_.bla_pays(cut, block_.largest_delta_norm(), c_exponent_);
}

double Lockstep::take_steps() {
  TrackPlace place = moving_.place;
  const Group group(moving_.for_steps, place.index, block_, c_scale_);
  const ReferenceOrbit& orbit = place.track->orbit;
  // A group with lanes to spare stops after each block, to look for company.
  const Steps most =
      std::min({group.room - 1, orbit.end() - place.index,
                group.count + 1 < LockstepBlock::lane_count ? block_steps - place.index % block_steps : longest_run});
  const Steps stop = place.index + most;
  if (most == 0) {
    for (std::size_t lane = 0; lane < group.count; ++lane) {
      put_back(*group.members[lane], place, group.members[lane]->delta);
    }
    return 0;
  }
  for (;;) {
    // Blocks end on a grid, so that cohorts meet.
    Steps end = std::min(place.index - place.index % block_steps + block_steps, stop);
    const BlaTable::Cut* cut = place.cut_ahead();
    const bool ends_at_cut = cut != nullptr && cut->index <= end && bla_pays(*cut);
    end = ends_at_cut ? cut->index : end;
    block_.run(reader_.block_at(orbit, place.index), end - place.index);
    if (block_.is_eventful() || ends_at_cut || end == stop) {
      disband(group, place);
      return cost::lockstep_step * (end - moving_.place.index) * static_cast<double>(group.count);
    }
    place.index = end;
  }
}

[[gnu::always_inline]] inline void Lockstep::disband(const Group& group, const TrackPlace& place) {
  const Steps steps = block_.steps();
  const TrackPlace end{place.track, place.index + steps, place.cut};
  // At the reference's end all must rebase.
  const Steps most_quiet = end.is_at_end() ? steps - 1 : steps;
  const std::array<int, LockstepBlock::lane_count> quiet = block_.quiet_steps();
  Cohort* ahead = nullptr;
  for (std::size_t lane = 0; lane < group.count; ++lane) {
    Member& member = *group.members[lane];
    const Steps n = std::min(static_cast<Steps>(quiet[lane]), most_quiet) + 1;
    if (n > steps && !block_.is_too_small(lane)) {
      ahead = ahead != nullptr ? ahead : &cohort_at(end);
      ahead->add(member, block_.delta_of(lane));
    } else if (block_.is_too_small(lane) || !settles(member, block_.z_at(n, lane), {place.track, place.index + n})) {
      put_back(member, place, block_.delta_at(0, lane));
    }
  }
}

[[gnu::always_inline]] inline bool Lockstep::settles(Member& member, Point z, const TrackPlace& place) {
  const double size = norm(z);
  if (size > plainly_outside * perturbation_.bailout) {
    escapes_.add(member.pixel, z, reference_c_ + member.delta_c * c_scale_, member.origin + place.index);
    return true;
  }
  const bool rebases = size < (place.is_at_end() ? plainly_inside : 0.5) * perturbation_.bailout &&
                       size >= smallest_plain_norm && member.patience > 0;
  if (rebases) {
    rebase(member, z, place.index);
  }
  return rebases;
}

}  // namespace mandelhop
