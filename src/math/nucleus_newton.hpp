#pragma once

#include "math/big_float.hpp"
#include "math/nucleus.hpp"

#include <optional>

/// The two uses of Newton's method in `NucleusSearch`. Each `advance` is one step of an orbit, and false at the end.
namespace mandelhop {

/// The slope of zᵖ, which is p·zᵖ⁻¹.
template <Real T> Complex<T> hop_slope(const Complex<T>& z, int power) {
  return raise(z, power - 1) * T(static_cast<double>(power));
}

/// Solves zₙ(c) = 0 for c, with n the period. It raises its own precision to suit the size of what it finds.
class NucleusNewton {
 public:
  /// It gives up if it strays further than `reach` from the guess.
  NucleusNewton(const BigPoint& guess, Steps period, int power, WideFloat reach);

  bool advance();
  double fraction() const { return static_cast<double>(steps_) / period_; }
  const std::optional<Nucleus>& nucleus() const { return nucleus_; }

 private:
  /// `error` is a generous guess at how far c is from the nucleus.
  void begin_round(WideFloat error);
  void note_step(const Offset& z);
  bool end_round();

  BigPoint guess_;
  BigPoint c_;
  Steps period_;
  int power_;
  WideFloat reach_;
  int rounds_ = 0;
  std::optional<Nucleus> nucleus_;

  Steps steps_ = 0;
  BigPoint z_;
  int slope_bits_ = 0;
  /// dz/dc, and the second derivative.
  BigPoint slope_;
  Offset bend_;
  /// The product of the hops' slopes since z₁, and the sum of (dz/dc) / z over the same steps.
  Offset stretch_;
  Offset drift_;
  /// What the nuclei of the period's divisors add to (dz/dc) / z.
  BigPoint divisors_pull_;
};

/// Solves fⁿ(w) = w for a point w of a cycle, to learn whether that cycle attracts the bunny.
class CycleNewton {
 public:
  CycleNewton(BigPoint c, const BigPoint& guess, Steps period, int power);

  bool advance();
  double fraction() const { return static_cast<double>(steps_) / period_; }
  bool attracts() const { return attracts_; }

 private:
  BigPoint c_;
  BigPoint w_;
  BigPoint z_;
  Steps period_;
  int power_;
  Steps steps_ = 0;
  int rounds_ = 0;
  Offset multiplier_{1, 0};
  Offset last_multiplier_;
  /// To home, of the lap's stops after the first.
  WideFloat closest_between_;
  bool attracts_ = false;
};

}  // namespace mandelhop
