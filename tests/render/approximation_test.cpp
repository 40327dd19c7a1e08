#include "render/approximation/reference.hpp"
#include "render/kernels/perturbed/perturbed_orbit.hpp"
#include "render/support.hpp"

#include <catch2/catch_test_macros.hpp>

#include <algorithm>
#include <thread>

using namespace mandelhop;
using namespace mandelhop::tests;

namespace {

constexpr Size size{64, 48};

void grow(Reference& reference, Steps limit) {
  while (reference.grow(limit) != Growth::done) {
  }
}

}  // namespace

TEST_CASE("a compressed orbit gives every point to 2^-38, in a fraction of the memory") {
  constexpr Steps length = 6000;
  // Chaotic for ever, and slow in the neck.
  for (const Point c : {Point{-1.9, 0}, Point{-0.75, 0.0004}}) {
    ReferenceOrbit stored({}, c, 4, 2 * ReferenceOrbit::page_steps);
    std::vector<Point> points;
    const BigPoint long_c = to_big(widen(c), 128);
    for (BigPoint z = to_big(widen({}), 128); points.size() < length; z = step(z, long_c)) {
      stored.append(to_offset(z), std::nullopt);
      points.push_back(to_point(to_offset(z)));
    }
    OrbitReader reader;
    double worst = 0;
    for (Steps index = 1; index + block_steps < length; index += 7) {
      const Point* block = reader.block_at(stored, index);
      for (Steps n = 0; n <= block_steps; ++n) {
        worst = std::max(worst, mandelhop::length(block[n] - points[index + n]) / mandelhop::length(points[index + n]));
      }
    }
    CHECK(worst <= 0x1p-38);
    CHECK(stored.bytes() - PageCache<ReferenceOrbit::Page>::most_bytes() < length * sizeof(Point) / 3);
  }
}

TEST_CASE("compressed pages read the same however often, on however many threads, and while the orbit grows") {
  const Point c{-1.9, 0};
  const BigPoint long_c = to_big(widen(c), 128);
  ReferenceOrbit stored({}, c, 4, ReferenceOrbit::page_steps);
  std::vector<Point> points;
  const auto count_wrong = [&] {
    int wrong = 0;
    for (int visit = 0; visit < 12; ++visit) {
      OrbitReader reader;
      for (Steps index = 1; index + block_steps < points.size(); ++index) {
        const Point expected = points[index + block_steps];
        wrong += length(reader.block_at(stored, index)[block_steps] - expected) > length(expected) * 0x1p-38 ? 1 : 0;
      }
    }
    return wrong;
  };
  BigPoint z = to_big(widen({}), 128);
  for (int growth = 0; growth < 12; ++growth) {
    for (Steps n = 0; n < ReferenceOrbit::page_steps / 2 + 1; ++n, z = step(z, long_c)) {
      stored.append(to_offset(z), std::nullopt);
      points.push_back(to_point(to_offset(z)));
    }
    int wrong_on_other_thread = 0;
    std::thread other([&] { wrong_on_other_thread = count_wrong(); });
    const int wrong = count_wrong();
    other.join();
    CHECK(wrong == 0);
    CHECK(wrong_on_other_thread == 0);
  }
}

TEST_CASE("each BLA lands within its tolerance of the true orbit") {
  std::mt19937 random(22);
  for (const Rule rule : {Rule::mandelbrot, Rule::tricorn, Rule::burning_ship}) {
    View view{.zoom = number("1e120"), .formula = {rule, 2 + static_cast<int>(random() % 2)}};
    view.centre = exact(landing_point(view.formula, {}, 600, random), places_for(view));
    const PixelMap map(view, size);
    Reference reference(view, map);
    grow(reference, 3000);
    const Perturbation perturbation(map, reference, {});
    ScalarStepper stepper(perturbation);
    const Point position{static_cast<double>(random() % 30) + 1, static_cast<double>(random() % 20) - 10};
    PerturbedOrbit orbit(perturbation, position);

    const BigPoint centre = to_big(view.centre, 700);
    const BigPoint c = centre + to_big(orbit.delta_c[0].wide(), 700);
    BigPoint of_centre;
    BigPoint of_pixel;
    Steps steps = 0;
    for (int blas = 1; stepper.take_blas(orbit, 1).blas != 0 && orbit.place.index != 0; ++blas) {
      for (; steps < orbit.steps(); ++steps) {
        of_centre = step(of_centre, centre, view.formula);
        of_pixel = step(of_pixel, c, view.formula);
      }
      const Offset delta = to_offset(of_pixel - of_centre);
      CHECK(length(orbit.delta[0].wide() - delta) <= length(delta) * (blas * BlaTable::tolerance));
    }
    // Nearly all of the 400 bits of growth, at two bits a step or fewer.
    CHECK(steps > 100);
  }
}

TEST_CASE("a bent BLA lands within its tolerance up to its very limit, and stretches no more than it says") {
  std::mt19937 random(23);
  std::uniform_real_distribution<double> share(0, 1);
  constexpr int bits = 500;
  int at_their_limit = 0;
  for (int round = 0; round < 4; ++round) {
    View view = round == 0 ? last_copy_on_the_axis(Rule::mandelbrot, 70) : View{.zoom = number("1e90")};
    view.centre = round == 0 ? view.centre : exact(landing_point({}, {}, bits, random), places_for(view));
    const PixelMap map(view, size);
    Reference reference(view, map);
    grow(reference, 3000);
    const Perturbation perturbation(map, reference, {});
    const ScalarStepper stepper(perturbation);
    const BigPoint c = to_big(view.centre, bits);
    const auto iterated = [&c](BigPoint z, Steps steps) {
      for (; steps != 0; --steps) {
        z = step(z, c);
      }
      return z;
    };
    const BlaTable::Cut* cut = reference.first_track().blas.first_cut();
    for (int cuts = 0; cuts < 6 && cut != nullptr; ++cuts, cut = cut->next) {
      const BigPoint start = iterated({}, cut->index);
      for (int exponent = -2; exponent > -70; --exponent) {
        // The reference's own pixel has no δc.
        PerturbedOrbit orbit(perturbation, {});
        orbit.move_to({&reference.first_track(), cut->index, cut}, cut->index,
                      from_polar(1 + share(random), 7 * share(random)), exponent);
        const BigPoint z = start + to_big(orbit.delta[0].wide(), bits);
        const TakenBla taken = stepper.take_blas(orbit, 1).last;
        if (taken.bla == nullptr || taken.rebase == Rebase::all) {
          continue;
        }
        CAPTURE(round, cuts, exponent, taken.spare_bits);
        const Steps steps = orbit.steps() - cut->index;
        const Offset delta = to_offset(iterated(z, steps) - iterated(start, steps));
        REQUIRE(length(orbit.delta[0].wide() - delta) <= length(delta) * BlaTable::tolerance);
        const Offset nudge{WideFloat(1, -200), 0};
        const Offset nudged = to_offset(iterated(step(z, c) + to_big(nudge, bits), steps - 1) - iterated(z, steps));
        REQUIRE(length(nudged) <= length(nudge) * taken.stretch());
        at_their_limit += taken.spare_bits == 1 ? 1 : 0;
      }
    }
  }
  CHECK(at_their_limit > 20);
}

TEST_CASE("no view that shows the cardioid or the period-2 disc is taken to be clear of them") {
  std::mt19937 random(24);
  std::uniform_real_distribution<double> share(0, 1);
  int showing = 0;
  int clear = 0;
  for (int round = 0; round < 4000; ++round) {
    // Near the edge of either, and often near the cusp.
    const Point turn = from_polar(1, 6.3 * std::pow(share(random), round % 3 == 0 ? 4 : 1));
    const Point edge = round % 2 == 0 ? turn * 0.5 - turn * turn * 0.25 : turn * 0.25 - Point{1, 0};
    const double zoom = std::pow(10.0, 8 * share(random));
    const Point centre = edge + from_polar(8 * share(random) / zoom, 7 * share(random));
    const PixelMap map({.centre = exact(centre), .zoom = Decimal(zoom)}, size);
    bool shows = false;
    for (int k = 0; k < 100; ++k) {
      shows = shows || main_bulb_period(map.c_at(from_polar(map.radius, 0.0629 * k))) != 0;
    }
    REQUIRE((map.may_show_main_bulbs || !shows));
    showing += shows ? 1 : 0;
    clear += map.may_show_main_bulbs ? 0 : 1;
  }
  CHECK(showing > 1000);
  CHECK(clear > 100);
}

TEST_CASE("a reference ends at a small copy's period, and serves a dive into it") {
  View view = last_copy_on_the_axis(Rule::mandelbrot, 90);
  Reference reference(view, PixelMap(view, size));
  grow(reference, 1'000'000);
  CHECK(reference.steps() == 91);
  CHECK(reference.laps().back().copy().period == 90);
  for (int zooms = 0; zooms < 3; ++zooms) {
    view = zoomed_about(view, size, {23, 22}, 4);
    CHECK(reference.serves(view, PixelMap(view, size)));
  }
  view.zoom = number("1e300");
  CHECK_FALSE(reference.serves(view, PixelMap(view, size)));
}
