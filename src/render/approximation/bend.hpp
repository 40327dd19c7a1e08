#pragma once

#include "math/rule.hpp"
#include "render/lanes.hpp"

#include <array>

namespace mandelhop {

/// The first terms by which a map of z² + c is not linear: x → x·(1 + b₁·x + b₂·x² + b₃·x³).
struct Bend {
  std::array<Point, 3> b{};

  /// This, and then `next`.
  Bend then(const Bend& next) const {
    const auto [n1, n2, n3] = next.b;
    return {{b[0] + n1, b[1] + n2 + n1 * b[0] * 2.0, b[2] + n3 + n1 * plus_square(b[1] * 2.0, b[0]) + n2 * b[0] * 3.0}};
  }

  /// The same for a single step, x → x + e·x².
  Bend then_step(Point e) const {
    return {{b[0] + e, b[1] + e * b[0] * 2.0, b[2] + e * plus_square(b[1] * 2.0, b[0])}};
  }

  /// For an x that is multiplied by `factor` on the way in, and divided by it on the way out.
  Bend seen_through(Point factor) const { return {{b[0] * factor, b[1] * hop(factor), b[2] * hop(factor) * factor}}; }

  /// 1 + b₁·x + ….
  template <Real T> [[gnu::always_inline]] Complex<T> factor_at(const Complex<T>& x) const {
    const Complex<T> inner = plus_product(in_all<T>(b[1]), in_all<T>(b[2]), x);
    return plus_product(in_all<T>({1, 0}), plus_product(in_all<T>(b[0]), inner, x), x);
  }
};

}  // namespace mandelhop
