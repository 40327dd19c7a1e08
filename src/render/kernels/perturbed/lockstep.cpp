#include "render/kernels/perturbed/lockstep.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

/// Fewer are quicker in the lanes.
constexpr int least_company = 3;

}  // namespace

Lockstep::Lockstep(const Perturbation& perturbation, std::span<PerturbedOrbit> orbits, std::vector<Outcome>& outcomes,
                   Steps limit, Steps most_steps)
    : perturbation_(perturbation),
      orbits_(orbits),
      outcomes_(outcomes),
      reference_c_(perturbation.reference->c()),
      escapes_(*perturbation.map, outcomes) {
  for (const PerturbedOrbit& orbit : orbits) {
    c_exponent_ = std::max(c_exponent_, orbit.delta_c.exponent);
  }
  c_scale_ = ScaledPoint{{1, 0}, c_exponent_}.plain().re;
  // Each part of δc is below twice its unit.
  block_.bounds = {.rebase_share = Lanes(perturbation.rebase_share),
                   .inside = Lanes(plainly_inside * perturbation.bailout - 2 * c_scale_),
                   .least_delta = Lanes(c_exponent_ > smallest_plain_exponent ? 0 : smallest_plain_norm)};
  rebased_ = empty_cohort(perturbation.rebased());
  members_.reserve(orbits.size());
  Cohort* cohort = nullptr;
  for (std::size_t pixel = 0; pixel < orbits.size(); ++pixel) {
    const PerturbedOrbit& orbit = orbits[pixel];
    const Steps steps = outcomes[pixel].steps;
    if (outcomes[pixel].decided || steps >= limit || !orbit.is_plain()) {
      continue;
    }
    if (cohort == nullptr || cohort->place != orbit.place) {
      cohort = &cohort_at(orbit.place);
    }
    Member& member = members_.emplace_back();
    member.delta_c = orbit.delta_c[0].at_scale(c_exponent_);
    member.origin = orbit.origin;
    // Only a lane tries a proof at the limit, so the last steps are left to it.
    member.last_step = steps + std::min(limit - steps, most_steps);
    member.pixel = static_cast<std::uint32_t>(pixel);
    member.patience = full_patience;
    cohort->add(member, orbit.delta[0].plain());
  }
}

double Lockstep::advance() {
  double work = 0;
  if (moving_.count() == 0) {
    take_next_cohort();
  } else {
    work = moving_.for_blas.count != 0 ? take_blas() : take_steps();
  }
  if (is_done()) {
    begin_sweep();
  }
  return work;
}

void Lockstep::take_next_cohort() {
  moving_ = cohorts_.back();
  cohorts_.pop_back();
  const bool has_company_ahead =
      !cohorts_.empty() && cohorts_.back().place.index - moving_.place.index <= 2 * block_steps;
  if (moving_.count() < least_company && !has_company_ahead) {
    for (MemberList* list : {&moving_.for_blas, &moving_.for_steps}) {
      while (list->count != 0) {
        const Member& member = list->take();
        put_back(member, moving_.place, member.delta);
      }
    }
  }
}

void Lockstep::begin_sweep() {
  if (rebased_.count() != 0) {
    cohorts_.push_back(std::exchange(rebased_, {rebased_.place, rebased_.bla_norm}));
  } else {
    escapes_.finish();
  }
}

/// One after another, for as long as the same ones suit all the members.
double Lockstep::take_blas() {
  using Company = Bundle<Lanes, LockstepBlock::chains, Range::plain>;
  // Keeps a slice short.
  constexpr int longest_run = 64;
  const Group group(moving_.for_blas, moving_.place.index, block_, 1);
  // Its steps count from here.
  Company company{{block_.deltas, 0}, {block_.delta_c, c_exponent_}, moving_.place, Steps{0} - moving_.place.index};
  const auto allows = [&](const BlaTable::Cut& end, const Company::Landing& landing) __attribute__((always_inline)) {
    return landing.is_well_inside && company.origin + end.index < group.room && company.is_plain(landing.delta);
  };
  int blas = 0;
  int rebases = 0;
  while (blas < longest_run && rebases < group.patience) {
    const TakenBla taken = company.take_bla(perturbation_, Quadratic{}, allows);
    blas += taken.bla != nullptr ? 1 : 0;
    rebases += taken.rebase == Rebase::all ? 1 : 0;
    if (taken.bla == nullptr || taken.rebase == Rebase::due_for_some) {
      break;
    }
  }
  block_.deltas = company.delta.mantissas;
  const TrackPlace place = company.place;
  const Point reference = place.cut->scaled.plain();
  Cohort& there = cohort_at(place);
  for (std::size_t lane = 0; lane < group.count; ++lane) {
    Member& member = *group.members[lane];
    member.origin += moving_.place.index + company.origin;
    member.patience -= rebases;
    const Point delta = block_.delta_of(lane);
    const Point z = reference + delta;
    const bool cancels = cancels_at_a_cut(norm(z), norm(reference));
    if (blas == 0 || (cancels && norm(z) < block_.bounds.least_delta[0])) {
      put_back(member, place, delta);
    } else if (cancels) {
      rebase(member, z, place.index);
    } else {
      there.add(member, delta);
    }
  }
  return cost::lockstep_bla * blas * static_cast<double>(group.count);
}

Cohort Lockstep::empty_cohort(TrackPlace place) const {
  const BlaTable::Cut* cut = place.cut_here();
  return {place, cut != nullptr ? perturbation_.bla_norm_at(*cut, c_exponent_) : 0};
}

Cohort& Lockstep::cohort_at(const TrackPlace& place) {
  auto next = cohorts_.end();
  for (; next != cohorts_.begin() && next[-1].place.index <= place.index; --next) {
    if (next[-1].place == place) {
      return next[-1];
    }
  }
  return *cohorts_.insert(next, empty_cohort(place));
}

void Lockstep::put_back(const Member& member, const TrackPlace& place, Point delta) {
  outcomes_[member.pixel].steps = member.origin + place.index;
  orbits_[member.pixel].move_to(place, member.origin + place.index, delta);
}

}  // namespace mandelhop
