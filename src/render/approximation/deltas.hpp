#pragma once

#include "math/perturbation.hpp"
#include "render/approximation/bend.hpp"
#include "render/approximation/linear_map.hpp"
#include "render/lanes.hpp"
#include "render/reference/scaled_point.hpp"

#include <algorithm>
#include <array>
#include <concepts>
#include <cstdint>

namespace mandelhop {

inline bool any(bool truth) { return truth; }
inline double smaller(double a, double b) { return b < a ? b : a; }

/// Results of any size take the exponent that suits them. Plain ones keep 0, which is quicker, since no operation then
/// waits for the size of the last.
enum class Range : std::uint8_t { any, plain };

/// Some deltas that share an exponent: one in doubles, or several in SIMD lanes.
template <Real T, std::size_t chains, Range range = Range::any> struct Deltas {
  std::array<Complex<T>, chains> mantissas{};
  int exponent = -WideFloat::exponent_range;

  /// For a result that this exponent would suit.
  static constexpr int exponent_for(int suitable) { return range == Range::any ? suitable : 0; }

  /// The binary exponent of the largest.
  [[gnu::always_inline]] int top() const {
    Point largest;
    if constexpr (std::same_as<T, double>) {
      largest = mantissas[0];
    } else {
      Lanes parts;
#pragma clang loop unroll(full)
      for (const Points& mantissa : mantissas) {
        parts = larger(parts, larger(abs(mantissa.re), abs(mantissa.im)));
      }
      largest = {parts[0], parts[1]};
    }
    const int top = top_exponent(largest);
    return top == -1023 ? -WideFloat::exponent_range : std::max(exponent + top, -WideFloat::exponent_range);
  }

  /// What the mantissas are multiplied by for another exponent. Subnormal numbers would slow the processor and change
  /// nothing, and zeros must meet no infinity.
  double factor_to(int other) const {
    return exponent - other < -900 ? 0 : power_of_two(std::min(exponent - other, 1000));
  }

  [[gnu::always_inline]] Deltas at_scale(int other) const {
    Deltas result{.exponent = other};
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      result.mantissas[i] = mantissas[i] * T(factor_to(other));
    }
    return result;
  }

  /// With this added to each mantissa.
  [[gnu::always_inline]] Deltas shifted(Point shift) const {
    Deltas result{.exponent = exponent};
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      result.mantissas[i] = mantissas[i] + in_all<T>(shift);
    }
    return result;
  }

  /// Of the mantissas, in each lane.
  [[gnu::always_inline]] T least_norm() const {
    return chosen_norm([](T a, T b) { return smaller(a, b); });
  }
  [[gnu::always_inline]] T largest_norm() const {
    return chosen_norm([](T a, T b) { return larger(a, b); });
  }

  Deltas normalised() const { return at_scale(top()); }

  ScaledPoint operator[](std::size_t lane) const {
    if constexpr (std::same_as<T, double>) {
      return {mantissas[0], exponent};
    } else {
      return {in_lane(mantissas[lane / Lanes::count], lane % Lanes::count), exponent};
    }
  }

  /// By a bend whose x is in units of 2^`unit`.
  [[gnu::always_inline]] Deltas bent(const Bend& bend, int unit) const {
    Deltas result{at_scale(unit).mantissas, exponent};
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      result.mantissas[i] = bend.factor_at(result.mantissas[i]) * mantissas[i];
    }
    return result;
  }

  /// a · these + b · `others`, with mantissas below 2^`slack`. `own_top` is `top()`, and the others are normalised.
  [[gnu::always_inline]] Deltas combined(const LinearMap& a, int own_top, const LinearMap& b,
                                         const Deltas& others) const {
    Deltas result{.exponent = exponent_for(
                      std::max({own_top + a.exponent, others.exponent + b.exponent, -WideFloat::exponent_range}))};
    const double a_factor = factor_to(result.exponent - a.exponent);
    const double b_factor = others.factor_to(result.exponent - b.exponent);
    const LinearMap scaled_a{a.across * a_factor, a.up * a_factor};
#pragma clang loop unroll(full)
    for (std::size_t i = 0; i < chains; ++i) {
      result.mantissas[i] = scaled_a(mantissas[i]);
    }
    if (b_factor != 0) {
      const LinearMap scaled_b{b.across * b_factor, b.up * b_factor};
#pragma clang loop unroll(full)
      for (std::size_t i = 0; i < chains; ++i) {
        result.mantissas[i] = scaled_b.added_to(result.mantissas[i], others.mantissas[i]);
      }
    }
    return result;
  }

  /// A BLA's B is a sum that is not normalised again.
  static constexpr int slack = 12;

 private:
  [[gnu::always_inline]] T chosen_norm(auto choose) const {
    T chosen = norm(mantissas[0]);
#pragma clang loop unroll(full)
    for (std::size_t i = 1; i < chains; ++i) {
      chosen = choose(chosen, norm(mantissas[i]));
    }
    return chosen;
  }
};

}  // namespace mandelhop
