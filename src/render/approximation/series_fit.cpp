#include "render/approximation/series_fit.hpp"

#include "render/lanes.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

namespace mandelhop {
namespace {

constexpr std::size_t nodes = Series::terms;

/// In pixel widths.
constexpr double pixel_tolerance = 0x1p-16;

/// Of the delta. Below this the error is rounding, which the pixels would meet on their own as well.
constexpr double rounding_floor = 0x1p-48;

/// The polynomial's value at the last probe is the sum of its values at the nodes times these.
std::array<Point, nodes> make_probe_weights() {
  std::array<Point, nodes> weights{};
  for (std::size_t node = 0; node < nodes; ++node) {
    const Point ratio = probe_points().back() * conj(probe_points()[node]);
    Point power{1.0 / nodes, 0};
    for (std::size_t k = 0; k < nodes; ++k, power = power * ratio) {
      weights[node] = weights[node] + power;
    }
  }
  return weights;
}

}  // namespace

const std::array<Point, probe_count>& probe_points() {
  static const auto points = [] {
    constexpr double spacing = 2 * std::numbers::pi / nodes;
    std::array<Point, probe_count> result{};
    for (std::size_t node = 0; node < nodes; ++node) {
      result[node] = from_polar(1, spacing * static_cast<double>(node));
    }
    result.back() = from_polar(1, spacing * 7.5);
    return result;
  }();
  return points;
}

SeriesFit::SeriesFit(const std::array<Point, probe_count>& mantissas, int exponent) {
  const int top = std::max(top_exponent(mantissas.front()), top_exponent(mantissas.back()));
  exponent_ = exponent + top;
  for (std::size_t node = 0; node < probe_count; ++node) {
    values_[node] = mantissas[node] * power_of_two(-top);
  }
  mean_ = coefficient(0);
  for (Point& value : values_) {
    value = value - mean_;
  }
}

Point SeriesFit::coefficient(std::size_t power) const {
  const auto& points = probe_points();
  Point sum;
  for (std::size_t node = 0, turn = 0; node < nodes; ++node, turn += power - (turn + power >= nodes ? nodes : 0)) {
    sum = sum + values_[node] * conj(points[turn]);
  }
  return sum * (1.0 / nodes);
}

double SeriesFit::least_slope_norm() const {
  // Two chords at a time, each beside the one before it. The first comes twice, but its crossing counts once.
  const auto chord = [this](std::size_t node) { return values_[(node + 1) % nodes] - values_[node % nodes]; };
  Lanes shortest(std::numeric_limits<double>::infinity());
  Mask are_gentle = ~Mask{};
  Mask crossings{};
#pragma clang loop unroll(full)
  for (std::size_t node = 0; node < nodes; node += Lanes::count) {
    const Points chords = in_lanes(chord(node), chord(node + 1));
    const Points before = in_lanes(chord(node + nodes - 1), chord(node));
    are_gentle &= Lanes() < plus_product(chords.re * before.re, chords.im, before.im);
    shortest = smaller(shortest, norm(chords));
    // With turns below a right angle, this counts the times that the chords swing past pointing right. True is −1.
    const Mask counts = (Lanes() < chords.re) & Mask{-1, node + 1 < nodes ? -1 : 0};
    crossings += ((Lanes() <= before.im) - (Lanes() <= chords.im)) & counts;
  }
  const bool turns_once = !any(~are_gentle) && crossings[0] + crossings[1] == 1;
  return turns_once ? least_of(shortest) / norm(probe_points()[1] - probe_points()[0]) : 0;
}

bool SeriesFit::is_faithful(double radius) const {
  const double tolerance = pixel_tolerance / radius;
  static const auto probe_weights = make_probe_weights();
  Point error = -values_.back();
  for (std::size_t node = 0; node < nodes; ++node) {
    error = error + values_[node] * probe_weights[node];
  }
  const double slope = least_slope_norm();
  return slope > 0 && norm(error) <= tolerance * tolerance * slope + rounding_floor * rounding_floor * norm(mean_);
}

bool SeriesFit::is_within(double bailout, Point reference) const {
  Lanes norms;
  for (std::size_t probe = 0; probe < probe_count; probe += Lanes::count) {
    norms = larger(norms, norm(in_lanes(values_[probe], values_[probe + 1])));
  }
  const double farthest = most_of(norms);
  // Half as much again allows for the curve between the points. The margin leaves a graze to the pixels themselves.
  const double scale = power_of_two(exponent_);
  return std::sqrt(norm(reference + mean_ * scale)) + 1.5 * std::sqrt(farthest) * scale <
         std::sqrt(bailout) * (1 - 0x1p-30);
}

void SeriesFit::write_to(Series& series) const {
  series.exponent = exponent_;
  for (std::size_t power = 0; power < nodes; ++power) {
    series.coefficients[power] = coefficient(power);
  }
  series.coefficients[0] = series.coefficients[0] + mean_;
}

}  // namespace mandelhop
