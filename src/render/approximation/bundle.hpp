#pragma once

#include "render/approximation/deltas.hpp"
#include "render/approximation/perturbation.hpp"
#include "render/reference/scaled_power.hpp"

#include <cstdint>

namespace mandelhop {

enum class Rebase : std::uint8_t {
  none,
  all,
  /// Some cannot wait for the others, since their next power would cancel most of δ.
  due_for_some,
};

struct TakenBla {
  /// Null if none held.
  const BlaTable::Bla* bla = nullptr;
  Rebase rebase = Rebase::none;
  /// By how many bits the power was below the BLA's limit.
  int spare_bits = 0;

  /// The most that it stretched a small offset of the power. The margins are for its bend, and for what it drops.
  WideFloat stretch() const { return bla->a.stretch() * (1 + power_of_two(-4 - spare_bits) + 0x1p-16); }
};

/// Perturbed orbits at one place on a reference: a pixel, a group in lockstep, or a series' probes. All of them take
/// their BLAs here, and decide here whether to rebase.
template <Real T, std::size_t chains, Range range = Range::any> struct Bundle {
  using Values = Deltas<T, chains, range>;

  /// Where a move leaves them.
  struct Landing {
    Values delta;
    Values z;
    /// No orbit comes back from outside, so one that lands inside was inside all the way.
    bool is_well_inside = true;
    Rebase rebase = Rebase::none;
  };

  Values delta;
  Values delta_c;
  TrackPlace place;
  /// The steps, less the index on the reference.
  Steps origin = 0;

  Steps steps() const { return origin + place.index; }

  /// Whether doubles can follow all of these.
  [[gnu::always_inline]] bool is_plain(const Values& deltas) const {
    const T least(power_of_two(2 * (smallest_plain_exponent - deltas.exponent)));
    return !any(deltas.least_norm() < least) || delta_c.exponent > smallest_plain_exponent;
  }
  bool is_plain() const { return is_plain(delta); }

  /// If they stand on a cut, takes the longest BLA that holds for all and that `allows(end, landing)`.
  template <AnyFormula F, class Allows>
  [[gnu::always_inline]] TakenBla take_bla(const Perturbation& perturbation, F formula, Allows allows) {
    const BlaTable::Cut* cut = place.cut_here();
    if (cut == nullptr) {
      return {};
    }
    const Values power = power_from(cut->point, cut->scaled, formula);
    const int top = power.top();
    const bool must_stay_above = formula.rule == Rule::burning_ship && place.track->blas.along_axis();
    const auto first_allowed = [&, extra = perturbation.extra_bits](const BlaTable::Bla* bla) {
      return BlaTable::first_allowed(bla, top + extra, delta_c.exponent + extra);
    };
    for (const auto* bla = first_allowed(cut->longest); bla != nullptr; bla = first_allowed(bla->shorter)) {
      const TrackPlace end{place.track, bla->end->index, bla->end};
      const int spare_bits = bla->power_limit - top;
      const bool bends = std::same_as<F, Quadratic> && spare_bits - perturbation.extra_bits <= BlaTable::bent_bits;
      const Values bent = bends ? power.bent(bla->bend, bla->power_limit) : power;
      const Landing landing = land(perturbation, bent.combined(bla->a, top, bla->b, delta_c), end, end.cut->scaled);
      if (!(must_stay_above && (dips(power) || dips(landing.delta))) && allows(*end.cut, landing)) {
        place = end;
        settle(perturbation, landing);
        return {bla, landing.rebase, spare_bits};
      }
    }
    return {};
  }

  /// One step, after which they have yet to `settle`.
  template <AnyFormula F> Landing take_step(const Perturbation& perturbation, OrbitReader& reader, F formula) {
    const Offset from = reader.wide_point_at(place.track->orbit, place.index++);
    const Values power = power_from(from, ScaledPoint::of(from), formula);
    delta = power.combined(LinearMap::identity(), power.top(), LinearMap::identity(), delta_c);
    return land(perturbation, delta, place, ScaledPoint::of(reader.wide_point_at(place.track->orbit, place.index)));
  }

  [[gnu::always_inline]] void settle(const Perturbation& perturbation, const Landing& landing) {
    if (landing.rebase == Rebase::all) {
      rebase(perturbation, landing.z);
    } else {
      delta = landing.delta;
    }
  }

  [[gnu::always_inline]] void rebase(const Perturbation& perturbation, const Values& z) {
    delta = z;
    origin += place.index;
    place = perturbation.rebased();
  }

 private:
  /// Rebasing as soon as z is about as small as δ costs no precision, and the longest BLAs begin at 0.
  [[gnu::always_inline]] static Landing land(const Perturbation& perturbation, const Values& deltas,
                                             const TrackPlace& there, const ScaledPoint& reference) {
    const bool is_at_end = there.is_at_end();
    // Most cuts are close passes, and most deltas tiny.
    if (range == Range::any && deltas.exponent + Values::slack + 2 < reference.exponent && reference.exponent < 0 &&
        !is_at_end) {
      return {deltas};
    }
    const Values scaled = deltas.at_scale(Values::exponent_for(std::max(reference.exponent, deltas.exponent)));
    const Point point = reference.at_scale(scaled.exponent);
    const Values z = scaled.shifted(point);
    // Negative if each z is about as small as its δ.
    T excess(-1.0);
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      excess = larger(excess, minus_product(norm(z.mantissas[i]), norm(scaled.mantissas[i]), T(4.0)));
    }
    const bool is_well_inside = !any(T(0.99 * perturbation.bailout * power_of_two(-2 * z.exponent)) < z.largest_norm());
    if (is_at_end || !any(T() <= excess)) {
      return {deltas, z, is_well_inside, Rebase::all};
    }
    const bool cancels = any(cancels_at_a_cut(z.least_norm(), T(norm(point))));
    return {deltas, z, is_well_inside, cancels ? Rebase::due_for_some : Rebase::none};
  }

  /// A step without its δc, exactly.
  template <AnyFormula F>
  [[gnu::always_inline]] Values power_from(const Offset& point, const ScaledPoint& scaled, F formula) const {
    Values result;
    if constexpr (std::same_as<F, Quadratic>) {
      const int top = Values::exponent_for(std::max(scaled.exponent, delta.exponent));
      const Values sum = delta.at_scale(top).shifted(scaled.at_scale(top - 1));
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        result.mantissas[i] = sum.mantissas[i] * delta.mantissas[i];
      }
      result.exponent = top + delta.exponent;
    } else {
      result = delta.normalised();
      const ScaledPower power(point, result.exponent, formula);
      for (Complex<T>& mantissa : result.mantissas) {
        mantissa = power(mantissa);
      }
      result.exponent = power.exponent();
    }
    return result;
  }

  static bool dips(const Values& values) {
    return std::any_of(values.mantissas.begin(), values.mantissas.end(),
                       [](const Complex<T>& mantissa) { return any(mantissa.im < T()); });
  }
};

}  // namespace mandelhop
