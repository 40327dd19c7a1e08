#pragma once

#include "render/approximation/series.hpp"
#include "render/escape_field.hpp"
#include "render/kernels/kernel.hpp"

#include <algorithm>
#include <memory>
#include <vector>

namespace mandelhop {

/// How many steps some pixels took.
struct Effort {
  double total = 0;
  int count = 0;
  Steps longest = 0;
  /// The `Kernel::work` of a step, which BLAs make cheap.
  double step_work = 1;

  void add(const Outcome& outcome) {
    total += outcome.steps;
    ++count;
    longest = std::max(longest, outcome.steps);
  }
  double mean() const { return count == 0 ? 0 : total / count; }
};

/// A square of pixels that share one series, or have none.
struct Cell {
  Pixel corner;
  int side = 0;
  std::shared_ptr<const Series> series;
  /// Of the last pass that had pixels here.
  Effort effort;
  /// No probes have been tried for this very square yet.
  bool fresh = true;
};

/// One task's share of a picture. The tiles are the same for any number of threads, and so is the picture.
struct Tile {
  static constexpr int largest_side = 64;

  Pixel corner;
  int side = 0;
  std::vector<Cell> cells;
};

/// Of a square's side. From 1/√2 up, the disc covers the square and also the discs of its quarters.
inline constexpr double series_radius = 0.72;

/// Those of a square's quarters that lie in the picture.
std::vector<Cell> quarters_of(const Cell& cell, Size picture);

/// Smaller tiles for the fine passes, so that no thread is left alone with a slow one.
std::vector<Tile> quartered(const std::vector<Tile>& tiles, Size picture);

/// The reader looks at the middle first.
void sort_from_middle(std::vector<Tile>& tiles, Size picture);

}  // namespace mandelhop
