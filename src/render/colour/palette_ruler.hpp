#pragma once

#include "render/colour/colour_fit.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace mandelhop {

/// Finds where in the palette each escape count falls, by the formula of `ColourFit`, four pixels at a time.
class PaletteRuler {
 public:
  /// With `whole_steps` it leaves out the smoothing, which gives bands.
  PaletteRuler(const ColourFit& fit, double density, bool whole_steps);

  /// Gives each escape an entry of a table that spans one lap. `table_size` is a power of two.
  std::vector<std::int32_t> measure(std::span<const Escape> escapes, std::int32_t table_size) const;

 private:
  const ColourFit& fit_;
  float density_;
  bool whole_steps_;
  /// The fit's first count, in two parts. Floats could not tell large counts apart, so the whole part goes first.
  Steps first_step_;
  float first_rest_;
};

}  // namespace mandelhop
