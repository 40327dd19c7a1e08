#pragma once

#include "math/interior.hpp"
#include "math/view.hpp"

#include <optional>

namespace mandelhop {

/// Gives each pixel its z₀ and its c. A pixel's *position* is its way from the view's centre along the plane's own
/// axes, in pixel sizes, so nothing below this knows of rotation or stretch.
struct PixelMap {
  PixelMap() = default;
  PixelMap(const View& view, Size size);

  Formula formula;
  Point centre;
  std::optional<Point> julia;
  WideFloat pixel;
  PixelAxes axes;
  /// Under a stretch, a pixel is this many pixel sizes long, and as many times narrower than one.
  double squeeze = 1;
  /// The position farthest from the centre is within this.
  double radius = 0;
  /// Doubles cannot tell these pixels apart, so each is followed as a delta from a reference orbit.
  bool deep = false;
  /// Of z² + c or its mirrors, whose real segment then runs through a row of pixels.
  bool is_centred_on_axis = false;
  bool may_show_main_bulbs = false;

  bool is_quadratic() const { return formula == Formula{}; }
  /// Whether zₙ is a polynomial in the position, which series approximation relies on.
  bool is_analytic() const { return formula.rule == Rule::mandelbrot; }
  /// The square of the escape radius.
  double bailout() const { return julia_fence_norm(julia.value_or(Point{})); }

  Point point_at(Point position) const { return centre + position * pixel.to_double(); }
  Point start_at(Point position) const { return julia ? point_at(position) : Point{}; }
  Point c_at(Point position) const { return julia ? *julia : point_at(position); }

  /// Whether a closed form proves the pixel to stay: the main cardioid, the period-2 disc, or the real segment.
  bool is_plainly_interior(Point position) const {
    if (is_centred_on_axis && position.im == 0 && point_at(position).re > -2 && point_at(position).re < 0.25) {
      return true;
    }
    return may_show_main_bulbs && main_bulb_period(point_at(position)) != 0 &&
           (!deep || is_clear_of_edge(point_at(position)));
  }

 private:
  /// In a deep view the pixel is anywhere within the rounding of `c`.
  static bool is_clear_of_edge(Point c);
};

}  // namespace mandelhop
