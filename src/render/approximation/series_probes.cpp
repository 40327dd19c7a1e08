#include "render/approximation/series_probes.hpp"

#include "render/with_formula.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

/// A fit costs about two moves, and a failed one wastes its stride.
constexpr int longest_stride = 32;
constexpr int slice_moves = 512;
constexpr int escaped_exponent = 32;

using Values = Deltas<Lanes, probe_count / Lanes::count>;

Values side_by_side(const std::array<ScaledPoint, probe_count>& deltas) {
  Values result;
  for (const ScaledPoint& delta : deltas) {
    result.exponent = std::max(result.exponent, delta.exponent);
  }
  for (std::size_t i = 0; i < result.mantissas.size(); ++i) {
    result.mantissas[i] =
        in_lanes(deltas[2 * i].at_scale(result.exponent), deltas[2 * i + 1].at_scale(result.exponent));
  }
  return result;
}

SeriesFit fit_of(const Values& deltas) {
  std::array<Point, probe_count> values;
  for (std::size_t probe = 0; probe < probe_count; ++probe) {
    values[probe] = deltas[probe].mantissa;
  }
  return {values, deltas.exponent};
}

}  // namespace

SeriesProbes::SeriesProbes(const Perturbation& perturbation, Point centre, double radius, const Series* parent)
    : perturbation_(perturbation),
      centre_(centre),
      radius_(radius),
      first_step_(parent != nullptr ? parent->steps : 0) {
  std::array<ScaledPoint, probe_count> deltas;
  std::array<ScaledPoint, probe_count> delta_c;
  std::array<Point, probe_count> positions;
  for (std::size_t probe = 0; probe < probe_count; ++probe) {
    positions[probe] = centre + probe_points()[probe] * radius;
    deltas[probe] = perturbation.start_delta_at(positions[probe]);
    delta_c[probe] = perturbation.delta_c_at(positions[probe]);
  }
  if (parent != nullptr) {
    parent->for_each_delta(positions, [next = deltas.begin(), parent](Point, Point mantissa) mutable {
      *next++ = ScaledPoint::normalised(mantissa, parent->exponent);
    });
  }
  const TrackPlace place = parent != nullptr ? parent->place : perturbation.start();
  state_ = {side_by_side(deltas), side_by_side(delta_c), place, first_step_ - place.index};
  plain_delta_c_ = state_.delta_c.at_scale(0);
}

bool SeriesProbes::advance(Steps horizon) {
  const PixelMap& map = *perturbation_.map;
  // A shallow view's reference is only as long as the survey called for.
  horizon = std::min(horizon, perturbation_.reference->reach());
  // A pixel must have some steps of its own left, or no kernel would try to prove that it stays.
  horizon -= std::min(horizon, 2 * block_steps);
  for (int work = 0; work < slice_moves; work += stride_ + 2) {
    if (are_spent() || state_.steps() >= horizon) {
      return true;
    }
    State trial = state_;
    // An escaped probe is left where the fit sees it, before its exponent can overflow.
    for (int moves = 0; moves < stride_ && trial.steps() < horizon && trial.delta.top() < escaped_exponent; ++moves) {
      with_formula(map.formula, [&](auto formula) { move(trial, formula); });
    }
    const SeriesFit fit = fit_of(trial.delta);
    if (trial.delta.top() < escaped_exponent && fit.is_faithful(radius_ * map.squeeze) &&
        fit.is_within(map.bailout(), reader_.point_at(trial.place.track->orbit, trial.place.index))) {
      state_ = trial;
      stride_ = closing_in_ ? stride_ / 2 : std::min(2 * stride_, longest_stride);
    } else {
      closing_in_ = true;
      stride_ /= 2;
    }
  }
  return false;
}

std::optional<Series> SeriesProbes::series() {
  if (state_.steps() == first_step_) {
    return std::nullopt;
  }
  Series series{.centre = centre_,
                .radius = radius_,
                .steps = state_.steps(),
                .place = state_.place,
                .base = reader_.point_at(state_.place.track->orbit, state_.place.index)};
  fit_of(state_.delta).write_to(series);
  return series;
}

/// The probes are side by side, or the fit will fail. So they rebase all or none, and it is the fit that sees an
/// escape.
template <AnyFormula F> void SeriesProbes::move(State& state, F formula) {
  const auto allows_any = [](const BlaTable::Cut&, const State::Landing&) { return true; };
  if (state.take_bla(perturbation_, formula, allows_any).bla == nullptr && !try_plain_block(state, formula)) {
    state.settle(perturbation_, state.take_step(perturbation_, reader_, formula));
  }
}

template <AnyFormula F> bool SeriesProbes::try_plain_block(State& state, F formula) {
  if (std::max(state.delta.top(), state.delta_c.exponent) <= smallest_plain_exponent) {
    return false;
  }
  Values deltas = state.delta.at_scale(0);
  TrackPlace& place = state.place;
  const Point* const points = reader_.block_at(place.track->orbit, place.index);
  const BlaTable::Cut* cut = place.cut_ahead();
  const Steps most = std::min(block_steps, place.track->orbit.end() - place.index);
  Steps steps = 0;
  bool is_near_zero = false;
  while (steps < most && !is_near_zero) {
    const Points reference = in_all<Lanes>(points[steps++]);
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      deltas.mantissas[i] = offset_step(reference, deltas.mantissas[i], plain_delta_c_.mantissas[i], formula);
    }
    is_near_zero = perturbation_.cancels_in_a_block(points[steps] + deltas[0].mantissa, points[steps]);
    if (cut != nullptr && cut->index == place.index + steps &&
        perturbation_.bla_pays(*cut, norm(deltas[0].mantissa), state.delta_c.exponent)) {
      break;
    }
  }
  if (norm(deltas[0].mantissa) + norm(plain_delta_c_[0].mantissa) < smallest_plain_norm) {
    return false;
  }
  state.delta = deltas;
  place.index += steps;
  if (is_near_zero || place.is_at_end()) {
    for (Points& mantissa : deltas.mantissas) {
      mantissa = mantissa + in_all<Lanes>(points[steps]);
    }
    state.rebase(perturbation_, deltas);
  }
  return true;
}

}  // namespace mandelhop
