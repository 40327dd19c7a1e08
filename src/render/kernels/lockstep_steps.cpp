// How a group takes single steps: block after block, until something happens to one of its members.

#include "render/kernels/lockstep.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

constexpr double step_work = 3;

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
  const Steps most = std::min({group.room - 1, orbit.end() - place.index,
                               group.count + 1 < LockstepBlock::lane_count ? block_steps - place.index % block_steps : longest_run});
  const Steps stop = place.index + most;
  const LockstepBlock::Bounds bounds{Lanes(perturbation_.rebase_share), Lanes(plainly_inside * bailout_),
                                     Lanes(c_exponent_ > smallest_plain_exponent ? 0 : smallest_plain_norm)};
  if (most == 0) {
    for (std::size_t lane = 0; lane < group.count; ++lane) {
      put_back(*group.members[lane], place);
    }
    return 0;
  }
  for (;;) {
    // Blocks end on a grid, so that cohorts meet.
    Steps end = std::min(place.index - place.index % block_steps + block_steps, stop);
    const BlaTable::Cut* cut = place.cut_ahead();
    const bool ends_at_cut = cut != nullptr && cut->index <= end && bla_pays(*cut);
    end = ends_at_cut ? cut->index : end;
    block_.run(reader_.block_at(orbit, place.index), end - place.index, bounds);
    if (block_.is_eventful() || ends_at_cut || end == stop) {
      disband(group, place);
      return step_work * (end - moving_.place.index) * static_cast<double>(group.count);
    }
    place.index = end;
  }
}

[[gnu::always_inline]] inline void Lockstep::disband(const Group& group, const TrackPlace& place) {
  const TrackPlace end{place.track, place.index + block_.steps, place.cut};
  // At the reference's end all must rebase.
  const auto most_quiet = static_cast<int>(end.is_at_end() ? block_.steps - 1 : block_.steps);
  const std::array<int, LockstepBlock::lane_count> quiet = block_.quiet_steps();
  const double outside = plainly_outside * bailout_;
  Cohort* ahead = nullptr;
  for (std::size_t lane = 0; lane < group.count; ++lane) {
    Member& member = *group.members[lane];
    const auto n = static_cast<Steps>(std::min(quiet[lane], most_quiet) + 1);
    if ((block_.too_small >> lane & 1U) == 0 && n > block_.steps) {
      ahead = ahead != nullptr ? ahead : &cohort_at(end);
      ahead->add(member, block_.delta_of(lane));
      continue;
    }
    const Point z = block_.z_at(std::min(n, block_.steps), lane);
    const bool is_sound = (block_.too_small >> lane & 1U) == 0;
    if (is_sound && norm(z) > outside) {
      escapes_.add(member.pixel, z, reference_c_ + member.delta_c * c_scale_, member.origin + place.index + n);
      if (escapes_.is_full()) {
        finish_escapes();
      }
    } else if (is_sound && norm(z) < plainly_inside * bailout_ && norm(z) >= smallest_plain_norm && member.patience > 0) {
      rebase(member, z, place.index + n);
    } else {
      member.delta = block_.first_delta_of(lane);
      put_back(member, place);
    }
  }
}

}  // namespace mandelhop
