#include "render/pixel_map.hpp"

#include <algorithm>
#include <cmath>
#include <complex>

namespace mandelhop {
namespace {

/// A double near the set is good to 2⁻⁵², which at this size of pixel is a four-thousandth of one.
constexpr int finest_direct_pixel = -40;

/// Where a Julia set's orbit passes 0, a step raises the pixel's size to the power before c is added.
int finest_direct_julia_pixel(int power) { return std::min(finest_direct_pixel / power, -10); }

/// The cardioid is where |1 − s| < 1 for a root s of 1 − 4c, and a move of c by `reach` moves s by 4 · reach / |s| at
/// most.
bool main_bulbs_may_be_within(double reach, Point c) {
  const std::complex<double> s = std::sqrt(std::complex(1 - 4 * c.re, -4 * c.im));
  return (std::abs(1.0 - s) - 1) * std::abs(s) <= 4 * reach || length(c + Point{1, 0}) <= 0.25 + reach;
}

}  // namespace

PixelMap::PixelMap(const View& view, Size size)
    : formula(view.formula),
      centre(to_point(view.centre)),
      julia(view.julia ? std::optional(to_point(*view.julia)) : std::nullopt),
      pixel(pixel_size(view, size)),
      axes(axes_of(view.transform)),
      squeeze((pixel / pixel_width(view, size)).to_double()),
      // With a pixel to spare for antialiasing.
      radius((std::hypot(size.width, size.height) / 2 + 1) * squeeze),
      deep((pixel / squeeze).exponent() < (julia ? finest_direct_julia_pixel(formula.power) : finest_direct_pixel)),
      is_centred_on_axis(!julia && formula.power == 2 && view.centre.im.is_zero()),
      may_show_main_bulbs(!julia && is_quadratic() && main_bulbs_may_be_within((pixel * radius).to_double(), centre)) {}

bool PixelMap::is_clear_of_edge(Point c) {
  constexpr double rounding = 0x1p-48;
  for (const double across : {1 - rounding, 1 + rounding}) {
    for (const double up : {1 - rounding, 1 + rounding}) {
      if (main_bulb_period({c.re * across, c.im * up}) == 0) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace mandelhop
