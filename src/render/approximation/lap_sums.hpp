#pragma once

#include "render/approximation/lap_polynomial.hpp"
#include "render/lanes.hpp"

#include <array>

// A lap's polynomial is summed over γ once for each pixel, and then over u at each lap. Both are chains of Horner's
// rule, so several pixels run side by side.
namespace mandelhop {

template <std::size_t n> using Some = std::array<Points, n>;
/// For each power of u, its coefficient in each chain.
template <std::size_t n> using Factors = std::array<Some<n>, LapPolynomial::side>;

/// The coefficients of the powers of u up to `degree`.
template <std::size_t n>
[[gnu::always_inline]] inline void sum_over_gamma(const LapPolynomial& polynomial, const Some<n>& gamma, int degree,
                                                  Some<n>* factors) {
  for (int i = 0; i <= degree; ++i) {
    const Point* term = &polynomial.terms()[i][polynomial.copy().degree - i];
    Some<n> sums;
    sums.fill(in_all<Lanes>(*term));
    while (term-- != polynomial.terms()[i].data()) {
#pragma clang loop unroll(full)
      for (std::size_t k = 0; k < n; ++k) {
        sums[k] = plus_product(in_all<Lanes>(*term), sums[k], gamma[k]);
      }
    }
    factors[i] = sums;
  }
}

/// One lap for the chains from `first` on. With `degree` 1 it is a plain step.
template <std::size_t n, std::size_t width, AnyFormula F>
[[gnu::always_inline]] inline Some<n> lap(const Points* w, const Some<width>* factors, std::size_t first, int degree,
                                          F formula) {
  Some<n> u;
  Some<n> sums;
#pragma clang loop unroll(full)
  for (std::size_t k = 0; k < n; ++k) {
    u[k] = hop(w[first + k], formula);
    sums[k] = degree == 1 ? step(w[first + k], factors[0][first + k], formula) : factors[degree][first + k];
  }
#pragma clang loop unroll(disable)
  for (int i = degree == 1 ? 0 : degree; i-- != 0;) {
#pragma clang loop unroll(full)
    for (std::size_t k = 0; k < n; ++k) {
      sums[k] = plus_product(factors[i][first + k], sums[k], u[k]);
    }
  }
  return sums;
}

/// For one pixel, rounded as in the lanes.
inline void sum_over_gamma(const LapPolynomial& polynomial, Point gamma, int degree, Point* factors) {
  Factors<1> sums;
  sum_over_gamma<1>(polynomial, {in_all<Lanes>(gamma)}, degree, sums.data());
  for (int i = 0; i <= degree; ++i) {
    factors[i] = in_lane(sums[i][0], 0);
  }
}

}  // namespace mandelhop
