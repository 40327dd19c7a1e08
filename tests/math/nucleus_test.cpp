#include "math/nucleus.hpp"
#include "math/big_float.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <numbers>
#include <numeric>
#include <random>

using namespace mandelhop;
using Catch::Matchers::ContainsSubstring;

namespace {

Decimal number(std::string_view text) { return Decimal::parse(text).value_or(Decimal()); }

View view_at(Point centre, std::string_view zoom, int power = 2) {
  return {exact(centre), number(zoom), {}, {Rule::mandelbrot, power}, {}};
}

Result<Nucleus> search(const View& view, NucleusGoal goal, Steps limit = 2000) {
  NucleusSearch search;
  search.start(view, view.centre, goal, limit);
  while (!search.poll()) {
  }
  return search.result();
}

Nucleus found(const View& view, NucleusGoal goal, Steps limit = 2000) {
  const Result<Nucleus> result = search(view, goal, limit);
  INFO((result ? "" : result.error().message));
  REQUIRE(result);
  return *result;
}

/// By plain iteration: the first step at which the bunny is within `radius` of home.
Steps first_return(const Nucleus& nucleus, int power, WideFloat radius) {
  const BigPoint c = to_big(nucleus.centre, 200 - nucleus.size.exponent());
  BigPoint z;
  for (Steps n = 1; n <= nucleus.period; ++n) {
    z = step(z, c, Formula{Rule::mandelbrot, power});
    if (length(to_offset(z)) < radius) {
      return n;
    }
  }
  return 0;
}

Steps escape_beside(const Nucleus& nucleus, Point in_sizes) {
  const int bits = 100 - nucleus.size.exponent();
  return escape_step(to_big(nucleus.centre, bits) + to_big(widen(in_sizes) * nucleus.size, bits), 16 * nucleus.period);
}

}  // namespace

TEST_CASE("the small copy nearest to -1.75 has period 3", "[nucleus]") {
  const Nucleus copy = found(view_at({-1.75, 0}, "20"), NucleusGoal::small_copy);
  CHECK(copy.period == 3);
  CHECK(copy.centre.re.rounded(15).text() == "-1.754877666246693");
  CHECK(copy.centre.im.is_zero());
  CHECK(std::abs(copy.size.to_double() - 0.019) < 0.0005);
  CHECK(copy.is_copy);
}

TEST_CASE("a flag that is on a centre already stays there", "[nucleus]") {
  // Each real centre of period 4 to 8 is where the bunny's last step changes sign.
  int centres = 0;
  for (Steps period = 4; period <= 8; ++period) {
    const auto last_stop = [period](double c) {
      double z = 0;
      for (Steps n = 0; n < period; ++n) {
        z = z * z + c;
      }
      return z;
    };
    constexpr int slices = 20000;
    for (int slice = 0; slice < slices; ++slice) {
      double low = -2 + 0.9 * slice / slices;
      double high = -2 + 0.9 * (slice + 1) / slices;
      if (last_stop(low) * last_stop(high) > 0) {
        continue;
      }
      for (int halving = 0; halving < 50; ++halving) {
        const double middle = (low + high) / 2;
        (last_stop(low) * last_stop(middle) > 0 ? low : high) = middle;
      }
      CAPTURE(period, low);
      const Nucleus nucleus = found(view_at({low, 0}, "1e9"), NucleusGoal::bulb_centre);
      CHECK(period % nucleus.period == 0);
      CHECK(std::abs(to_point(nucleus.centre).re - low) < 1e-12);
      ++centres;
    }
  }
  CHECK(centres > 30);
}

TEST_CASE("a bulb's centre is the known one", "[nucleus]") {
  struct Case {
    Point inside;
    int power;
    Steps period;
    Point centre;
    bool is_copy;
  };
  for (const auto& [inside, power, period, centre, is_copy] :
       {Case{{0.2, 0.3}, 2, 1, {0, 0}, true}, Case{{0, 0}, 2, 1, {0, 0}, true}, Case{{-0.749, 0}, 2, 1, {0, 0}, true},
        Case{{-0.751, 0}, 2, 2, {-1, 0}, false}, Case{{-1, 0}, 2, 2, {-1, 0}, false},
        Case{{-1.26, 0}, 2, 4, {-1.310702641336833, 0}, false}, Case{{-1.7501, 0}, 2, 3, {-1.754877666246693, 0}, true},
        Case{{-0.12, 0.66}, 2, 3, {-0.122561166876654, 0.744861766619744}, false},
        Case{{0.02, 0.95}, 3, 2, {0, 1}, false}, Case{{-0.99, 0}, 6, 2, {-1, 0}, false},
        Case{{-0.999, 0}, 64, 2, {-1, 0}, false}}) {
    CAPTURE(inside.re, inside.im, power);
    const Nucleus bulb = found(view_at(inside, "1", power), NucleusGoal::bulb_centre);
    CHECK(bulb.period == period);
    CHECK(length(to_point(bulb.centre) - centre) < 1e-14);
    CHECK(bulb.is_copy == is_copy);
  }
}

TEST_CASE("the bulb at p/q of the way round the heart has period q", "[nucleus][property]") {
  for (int q = 2; q <= 9; ++q) {
    for (int p = 1; p < q; ++p) {
      if (std::gcd(p, q) != 1) {
        continue;
      }
      // The heart's edge is u/2 − u²/4 for |u| = 1, and a bulb reaches out to about |u| = 1 + 2/q².
      for (const double depth : {0.1, 1.0, 1.6}) {
        CAPTURE(p, q, depth);
        const Point u = from_polar(1 + depth / (q * q), 2 * std::numbers::pi * p / q);
        const Point inside = u * 0.5 - u * u * 0.25;
        const Nucleus bulb = found(view_at(inside, "10"), NucleusGoal::bulb_centre, 100);
        CHECK(bulb.period == static_cast<Steps>(q));
        CHECK(length(to_point(bulb.centre) - inside) < bulb.size.to_double());
        CHECK_FALSE(bulb.is_copy);
      }
    }
  }
}

TEST_CASE("a copy is found near any part of the edge, for any power", "[nucleus][property]") {
  std::mt19937 random(7);  // NOLINT(cert-msc*): repeatable
  const auto coordinate = [&] { return static_cast<double>(random() % 40'000) / 10'000 - 2; };
  for (int round = 0; round < 16; ++round) {
    const int power = 2 + round % 4;
    Point c{2, 2};
    while (escape_step(c, 200, {Rule::mandelbrot, power}) < 20) {
      c = {coordinate(), coordinate()};
    }
    CAPTURE(c.re, c.im, power);
    const Nucleus copy = found(view_at(c, "100", power), NucleusGoal::small_copy, 300);
    CHECK(first_return(copy, power, 1e-15) == copy.period);
    CHECK(length(to_point(copy.centre) - c) < 0.08);
  }
}

TEST_CASE("a copy is found past 10^100, and is as large as estimated", "[nucleus]") {
  for (const char* zoom : {"1e110", "1e170"}) {
    const View view = view_at({0, 1}, zoom);
    const Nucleus copy = found(view, NucleusGoal::small_copy);
    CHECK(length(offset_between(view.centre, copy.centre)) < pixel_size(view, {1, 1}));
    CHECK(first_return(copy, 2, sqrt(copy.size) * 1e-10) == copy.period);
    // The whole set holds the disc of radius ¼, and lies within that of radius 2.
    for (const Point way : {Point{1, 0}, Point{-0.6, 0.8}}) {
      CHECK(escape_beside(copy, way * 0.2) == 0);
      CHECK(escape_beside(copy, way * 2.5) != 0);
    }
    View close = view_of(copy, view);
    CHECK(close.zoom.magnitude() > 2 * view.zoom.magnitude() - 5);
    close.centre = moved(copy.centre, widen({0.1, 0.1}) * copy.size, places_for(close));
    const Nucleus again = found(close, NucleusGoal::bulb_centre, 3 * copy.period);
    CHECK(again.period == copy.period);
    CHECK(length(offset_between(again.centre, copy.centre)) < copy.size * 1e-15);
  }
}

TEST_CASE("the copies at the tip of the needle follow their known law", "[nucleus]") {
  // The last nucleus of period n is −2 + 1.5π² / 4ⁿ, to first order: −1.77 for period 3.
  const View view = view_at({-2, 0}, "1e120");
  const Nucleus copy = found(view, NucleusGoal::small_copy);
  const WideFloat law(1.5 * std::numbers::pi * std::numbers::pi, -2 * static_cast<int>(copy.period));
  CHECK(std::abs((offset_between(view.centre, copy.centre).re / law).to_double() - 1) < 1e-12);
}

TEST_CASE("a search that cannot be served says why", "[nucleus]") {
  const auto why = [](const View& view, NucleusGoal goal) {
    const Result<Nucleus> result = search(view, goal);
    return result ? std::string() : result.error().message;
  };
  CHECK_THAT(why(view_at({1, 1}, "1"), NucleusGoal::bulb_centre), ContainsSubstring("outside"));
  CHECK_THAT(why(view_at({0, 1}, "1"), NucleusGoal::bulb_centre), ContainsSubstring("flag"));
  CHECK_THAT(why(view_at({0, 0}, "1000"), NucleusGoal::small_copy), ContainsSubstring("No small copy"));
  View view;
  view.formula.rule = Rule::burning_ship;
  CHECK_THAT(why(view, NucleusGoal::small_copy), ContainsSubstring("Burning Ship"));
  view.julia = ExactPoint{};
  CHECK_THAT(why(view, NucleusGoal::bulb_centre), ContainsSubstring("Julia"));
}

TEST_CASE("a search works in slices, and can be cancelled or replaced", "[nucleus]") {
  const View deep = view_at({0, 1}, "1e110");
  NucleusSearch search;
  search.start(deep, deep.centre, NucleusGoal::small_copy, 2000);
  for (int slice = 0; slice < 400; ++slice) {
    REQUIRE_FALSE(search.poll(0));
  }
  CHECK(search.progress().period > 0);
  search.cancel();
  CHECK_FALSE(search.busy());
  CHECK_FALSE(search.poll(1));
  search.start(View{}, exact({-1.1, 0}), NucleusGoal::bulb_centre, 100);
  while (!search.poll(0)) {
  }
  REQUIRE(search.result());
  CHECK(search.result()->period == 2);
  CHECK_FALSE(search.poll(1));
}
