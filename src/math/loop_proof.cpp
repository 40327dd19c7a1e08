#include "math/loop_proof.hpp"

#include "math/perturbation.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace mandelhop {
namespace {

constexpr double ulp = std::numeric_limits<double>::epsilon();

/// Quicker than `length`, and nothing here is small enough for its square to underflow.
double size_of(Point z) { return std::sqrt(norm(z)); }

struct Bent {
  Point end;
  Point slope;
};

Bent take_bent_walk(Point landing, const Walk& walk) {
  Bent bent{.end = walk.factors.back()};
  for (std::size_t k = walk.factors.size(); k-- != 0;) {
    bent.slope = plus_product(bent.end, bent.slope, landing);
    bent.end = plus_product(k != 0 ? walk.factors[k - 1] : walk.c, bent.end, landing);
  }
  return bent;
}

template <AnyFormula F> Point step_by(Point z, const Walk& walk, F formula) {
  return walk.factors.empty() ? step(z, walk.c, formula) : take_bent_walk(hop(z, formula), walk).end;
}

/// What one lap F does to a disc.
struct Lap {
  Point end;
  /// At the disc's centre, F sends a small offset h to slope · h, or if `mirrored` to slope · conj(h).
  Point slope{1, 0};
  bool mirrored = false;
  /// The most that F stretches anything in the disc. No slope there is farther from `slope` than steepest − |slope|.
  double steepest = 1;
  /// How far `end` can be from the true one.
  double doubt = 0;
  /// Whether the disc keeps within the walk's reach.
  bool is_covered = true;
};

/// Proofs are much of a heavy picture's work, so each kind of walk has a loop of its own.
enum class Way : std::uint8_t { exact, doubtful, bent };

template <Way way, AnyFormula F> Lap run_lap(const Loop& disc, const Walk& walk, F formula, double flag_doubt) {
  const Point c = walk.c;
  const double doubt_of_walk = flag_doubt + ulp * formula.power * size_of(c);
  const double fence = julia_fence(c);
  Lap lap{.end = disc.stop};
  // How far from `end` the disc's image can reach: steepest · radius + doubt.
  double spread = disc.radius;
  for (Steps n = 0; n < disc.steps; ++n) {
    const Point z = lap.end;
    const double distance = size_of(z);
    if (!(distance <= fence)) {
      return {.slope = {std::numeric_limits<double>::infinity(), 0}};
    }
    if (formula.rule != Rule::mandelbrot) {
      const bool is_ship = formula.rule == Rule::burning_ship;
      const bool across = is_ship && z.re < 0;
      const bool up = !is_ship || z.im < 0;
      lap.slope = {across ? -lap.slope.re : lap.slope.re, up ? -lap.slope.im : lap.slope.im};
      lap.mirrored = lap.mirrored != (across != up);
    }
    lap.slope = lap.slope * (raise(fold(z, formula.rule), formula.power - 1) * static_cast<double>(formula.power));
    const double farthest = distance + spread;
    double factor = stretch(farthest, formula.power);
    if constexpr (way == Way::bent) {
      const Bent bent = take_bent_walk(hop(z, formula), walk);
      factor *= size_of(bent.slope) + walk.slope_doubt + walk.bend * factor * spread;
      lap.slope = lap.slope * bent.slope;
      lap.end = bent.end;
    } else {
      factor *= way == Way::doubtful ? 1 + walk.slope_doubt : 1;
      lap.end = step(z, c, formula);
    }
    lap.is_covered &= way == Way::exact || farthest <= walk.reach;
    lap.steepest *= factor;
    spread = (spread + ulp * distance) * factor + doubt_of_walk;
  }
  const double rounded_up = 1 + 4 * ulp * formula.power * disc.steps;
  lap.doubt = spread * rounded_up - lap.steepest * disc.radius;
  lap.steepest *= rounded_up;
  return lap;
}

/// The move h that would close the lap if F were linear: h = miss + F′·h.
Point newton_move(const Lap& lap, Point miss) {
  return lap.mirrored ? (miss + lap.slope * conj(miss)) / (1 - norm(lap.slope)) : miss / (Point{1, 0} - lap.slope);
}

/// A bunny's latest near return to where it set out. The sizes are squared.
struct Return {
  Point later;
  Steps steps = 0;
  double miss = 2;
  /// How much the steps so far stretch an offset.
  double growth = 1;

  /// Goes on to one that is closer by far and does not stretch, unless that is hopeless or takes more than `most`
  /// steps.
  template <AnyFormula F> bool find_next(Point start, const Walk& walk, F formula, Steps most) {
    constexpr double hopeless_growth = 1e40;
    Return next = *this;
    bool found = false;
    while (!found && next.steps < most && next.growth < hopeless_growth) {
      next.growth *= formula.power * stretch(norm(next.later), formula.power);
      next.later = step_by(next.later, walk, formula);
      ++next.steps;
      found = next.growth < 1 && norm(next.later - start) < miss / 2;
    }
    next.miss = norm(next.later - start);
    *this = next;
    return found;
  }
};

}  // namespace

// With a = F′(stop), the map z → z + (F(z) − z) / (1 − a) has F's fixed points. It carries the disc into itself if
//
//     |miss| + (steepest − |a|) · radius ≤ |1 − a| · radius
//
// and then the disc holds a fixed point of F, which attracts if steepest < 1. With 1 − |a| in place of |1 − a|, the
// same line says that F itself carries the disc into itself, and so traps any bunny in it.
std::optional<Loop> LoopProver::refine(Point z, const Walk& walk, Loop guess, int most_laps) {
  double last_move = 1;
  for (int laps = 0; laps < most_laps; ++laps) {
    if (!needs_no_bunny_) {
      guess.radius = std::max(guess.radius, 1.01 * size_of(z - guess.stop) + 8 * ulp);
    }
    const auto run = [&](auto formula) {
      if (!walk.factors.empty()) {
        return run_lap<Way::bent>(guess, walk, formula, flag_doubt_);
      }
      return walk.slope_doubt == 0 ? run_lap<Way::exact>(guess, walk, formula, flag_doubt_)
                                   : run_lap<Way::doubtful>(guess, walk, formula, flag_doubt_);
    };
    const Lap lap = formula_ == Formula{} ? run(Quadratic{}) : run(formula_);
    work_ += guess.steps;
    const Point miss = lap.end - guess.stop;
    const double slope = size_of(lap.slope);
    const double slack = lap.steepest - slope;
    const double leverage = lap.mirrored ? std::abs(1 - slope) : size_of(Point{1, 0} - lap.slope);
    const double gap = needs_no_bunny_ ? leverage : 1 - slope;
    const bool holds_a_stop = size_of(miss) + lap.doubt + slack * guess.radius <= gap * guess.radius;
    const Point move = newton_move(lap, miss);
    if (holds_a_stop && lap.steepest < 1 && lap.is_covered) {
      return Loop{guess.stop, guess.steps, guess.radius, move};
    }
    const double blur = 4 * lap.doubt / leverage;
    const bool repels = !(slope < 4) || (holds_a_stop && slope - slack > 1);
    if (repels || !(size_of(move) < last_move) || !(blur <= last_move)) {
      break;
    }
    last_move = size_of(move);
    guess.stop = guess.stop + move;
    guess.radius = last_move / 2 + blur;
  }
  return std::nullopt;
}

std::optional<Loop> LoopProver::follow(Point z, const Walk& walk, const Loop& neighbour) {
  constexpr int most_laps = 5;
  return refine(z, walk, needs_no_bunny_ ? neighbour : Loop{z, neighbour.steps, 0}, most_laps);
}

std::optional<Loop> LoopProver::search(Point z, const Walk& walk, Steps longest) {
  // Near a bulb's root two loops almost coincide, and each round of Newton's method only halves the miss.
  constexpr int most_laps = 24;
  const double last_work = work_ + 4.0 * longest + most_laps;
  for (Return near{z}; near.steps < longest && work_ < last_work;) {
    const Steps before = near.steps;
    const auto most = static_cast<Steps>(std::min<double>(longest, before + last_work - work_ + 1));
    const bool found =
        formula_ == Formula{} ? near.find_next(z, walk, Quadratic{}, most) : near.find_next(z, walk, formula_, most);
    work_ += near.steps - before;
    if (!found) {
      break;
    }
    const int affordable = static_cast<int>(std::min<double>((last_work - work_) / near.steps, most_laps));
    if (const std::optional<Loop> loop = refine(z, walk, {z, near.steps, 2 * std::sqrt(near.miss)}, affordable)) {
      return loop;
    }
  }
  return std::nullopt;
}

Steps LoopProver::period_of(const Loop& loop, const Walk& walk) const {
  // The disc holds one stop and no other, so the first return to it that divides the lap is the period.
  Point z = loop.stop;
  for (Steps n = 1; n <= loop.steps / 2; ++n) {
    z = step_by(z, walk, formula_);
    if (loop.steps % n == 0 && size_of(z - loop.stop) <= 2 * loop.radius) {
      return n;
    }
  }
  return loop.steps;
}

}  // namespace mandelhop
