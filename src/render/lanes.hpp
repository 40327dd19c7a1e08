#pragma once

#include "math/complex.hpp"
#include "math/four_floats.hpp"

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace mandelhop {

/// The outcome of a comparison in each lane: all ones or all zeros.
using Mask = std::int64_t __attribute__((vector_size(16)));

inline bool any(Mask mask) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(std::bit_cast<v128_t>(mask));
#else
  return (mask[0] | mask[1]) != 0;
#endif
}

/// A bit for each lane that is true.
inline unsigned bits_of(Mask mask) {
#ifdef __wasm_simd128__
  return wasm_i64x2_bitmask(std::bit_cast<v128_t>(mask));
#else
  return static_cast<unsigned>((mask[0] & 1) | (mask[1] & 2));
#endif
}

inline bool any(Wholes truths) { return any(std::bit_cast<Mask>(truths)); }

/// Four outcomes in one register.
inline Wholes side_by_side(Mask low, Mask high) {
  return __builtin_shufflevector(std::bit_cast<Wholes>(low), std::bit_cast<Wholes>(high), 0, 2, 4, 6);
}

/// Two doubles in one SIMD register, as a `Real`, so that the rules run on them unchanged.
struct Lanes {
  using Vector = double __attribute__((vector_size(16)));
  static constexpr std::size_t count = 2;

  Vector v{};

  Lanes() = default;
  explicit Lanes(Vector vector) : v(vector) {}
  explicit Lanes(double both) : v{both, both} {}
  Lanes(double first, double second) : v{first, second} {}

  // Through memory: with a lane that is not a constant, wasm would copy the whole register to the stack and back.
  double operator[](std::size_t lane) const {
    double value = 0;
    std::memcpy(&value, reinterpret_cast<const char*>(&v) + lane * sizeof value, sizeof value);
    return value;
  }
  void set(std::size_t lane, double value) {
    std::memcpy(reinterpret_cast<char*>(&v) + lane * sizeof value, &value, sizeof value);
  }

  friend Lanes operator-(Lanes a) { return Lanes(-a.v); }
  friend Lanes operator+(Lanes a, Lanes b) { return Lanes(a.v + b.v); }
  friend Lanes operator-(Lanes a, Lanes b) { return Lanes(a.v - b.v); }
  friend Lanes operator*(Lanes a, Lanes b) { return Lanes(a.v * b.v); }
  friend Mask operator==(Lanes a, Lanes b) { return a.v == b.v; }
  friend Mask operator<(Lanes a, Lanes b) { return a.v < b.v; }
  friend Mask operator<=(Lanes a, Lanes b) { return a.v <= b.v; }
  friend Lanes abs(Lanes a) { return Lanes(__builtin_elementwise_abs(a.v)); }
  friend Lanes larger(Lanes a, Lanes b) { return Lanes(a.v < b.v ? b.v : a.v); }
  friend Lanes smaller(Lanes a, Lanes b) { return Lanes(b.v < a.v ? b.v : a.v); }
  friend Lanes signed_like(Lanes x, Lanes sign) { return Lanes(sign.v < 0 ? -x.v : x.v); }

#if defined(__wasm_relaxed_simd__)
  friend Lanes plus_product(Lanes sum, Lanes a, Lanes b) {
    return Lanes(__builtin_wasm_relaxed_madd_f64x2(a.v, b.v, sum.v));
  }
  friend Lanes minus_product(Lanes sum, Lanes a, Lanes b) {
    return Lanes(__builtin_wasm_relaxed_nmadd_f64x2(a.v, b.v, sum.v));
  }
#elif defined(__FMA__) || defined(__ARM_FEATURE_FMA)
  friend Lanes plus_product(Lanes sum, Lanes a, Lanes b) { return Lanes(__builtin_elementwise_fma(a.v, b.v, sum.v)); }
  friend Lanes minus_product(Lanes sum, Lanes a, Lanes b) { return plus_product(sum, -a, b); }
#endif
};

/// V8 makes a branch of a scalar minimum or maximum, so hot loops keep theirs in lanes until the end.
inline double least_of(Lanes values) { return smaller(values, Lanes(values[1], values[0]))[0]; }
inline double most_of(Lanes values) { return larger(values, Lanes(values[1], values[0]))[0]; }

/// `smaller` and `larger` pass over a NaN as their second argument.
inline Lanes nan_where(Mask mask, Lanes values) {
  return Lanes(std::bit_cast<Lanes::Vector>(mask | std::bit_cast<Mask>(values.v)));
}

inline Lanes either(Mask mask, Lanes if_true, Lanes if_false) {
  return Lanes(std::bit_cast<Lanes::Vector>((mask & std::bit_cast<Mask>(if_true.v)) |
                                            (~mask & std::bit_cast<Mask>(if_false.v))));
}

using Points = Complex<Lanes>;

template <Real T> Complex<T> in_all(Point z) { return {T(z.re), T(z.im)}; }
inline Points in_lanes(Point first, Point second) { return {{first.re, second.re}, {first.im, second.im}}; }
inline Point in_lane(const Points& z, std::size_t lane) { return {z.re[lane], z.im[lane]}; }

inline void set_lane(Points& z, std::size_t lane, Point value) {
  z.re.set(lane, value.re);
  z.im.set(lane, value.im);
}

}  // namespace mandelhop
