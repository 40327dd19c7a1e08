#include "render/schedule/tile_pass.hpp"

#include <algorithm>
#include <utility>

namespace mandelhop {
namespace {

/// Sixteen probes are worth sending for about this many pixels, squared.
constexpr int pixels_along_cell = 8;

}  // namespace

bool wants_series(const Cell& cell, Steps limit) {
  const Steps done = cell.series ? cell.series->steps : 0;
  const double work_ahead = (cell.effort.mean() - done) * cell.effort.step_work;
  // A series saves only some of that.
  return done < limit && work_ahead > std::max(cost::series_pixel, cost::series_probes / (cell.side * cell.side));
}

TilePass::TilePass(PictureState& state, Tile& tile, int stride, Batch& batch)
    : state_(state), tile_(tile), stride_(stride), batch_(batch), open_(std::exchange(tile.cells, {})) {}

bool TilePass::advance() {
  if (!batch_.kernel) {
    if (!advance_series()) {
      return false;
    }
    gather();
  }
  if (!batch_.kernel->advance(state_.limit)) {
    return false;
  }
  note_efforts();
  batch_.deliver(state_);
  return true;
}

bool TilePass::advance_series() {
  while (!open_.empty()) {
    Cell& cell = open_.back();
    const bool wanted =
        probes_ || (state_.method.wants_series() && wants_series(cell, state_.limit) && has_unknown_pixels(cell));
    if (wanted && cell.fresh) {
      if (!probes_) {
        const double half = cell.side / 2.0;
        probes_ =
            state_.method.make_probes(state_.position_of(PicturePoint{cell.corner.x + half, cell.corner.y + half}),
                                      series_radius * cell.side * state_.map.squeeze, cell.series.get());
      }
      // Inside the set the probes would go on to the limit, long after the pixels would have been proved to stay.
      if (!probes_->advance(std::min(state_.limit, cell.effort.longest))) {
        return false;
      }
      if (const std::optional<Series> series = probes_->series()) {
        cell.series = std::make_shared<const Series>(*series);
      }
      cell.fresh = false;
      probes_.reset();
      continue;
    }
    Cell taken = std::move(cell);
    open_.pop_back();
    if (wanted && taken.side > pixels_along_cell * stride_) {
      const std::vector<Cell> quarters = quarters_of(taken, state_.size);
      open_.insert(open_.end(), quarters.begin(), quarters.end());
    } else {
      tile_.cells.push_back(std::move(taken));
    }
  }
  return true;
}

template <class Visit> void TilePass::for_each_unknown(const Cell& cell, Visit visit) {
  const int right = std::min(cell.corner.x + cell.side, state_.size.width);
  const int bottom = std::min(cell.corner.y + cell.side, state_.size.height);
  // Held here, since after each store of a byte the compiler would otherwise have to read them again.
  const int stride = stride_;
  const int left = cell.corner.x;
  for (int y = cell.corner.y; y < bottom; y += stride) {
    const PixelStatus* const row = &state_.status_of({0, y});
    for (int x = left; x < right; x += stride) {
      if (row[x] == PixelStatus::unknown) {
        visit(Pixel{x, y});
      }
    }
  }
}

bool TilePass::has_unknown_pixels(const Cell& cell) {
  bool found = false;
  for_each_unknown(cell, [&found](Pixel) { found = true; });
  return found;
}

void TilePass::gather() {
  batch_ = Batch(state_, Size{tile_.side / stride_, tile_.side / stride_}.area(), stride_);
  for (const Cell& cell : tile_.cells) {
    for_each_unknown(cell, [&](Pixel pixel) { batch_.results.add(pixel); });
    batch_.enrol(state_, cell.series.get());
    cell_ends_.push_back(batch_.results.items.size());
  }
}

void TilePass::note_efforts() {
  if (stride_ == 1) {
    tile_.cells = {};
  }
  std::vector<Effort> efforts(tile_.cells.size());
  double steps_taken = 1;
  for (std::size_t cell = 0, next = 0; cell < efforts.size(); ++cell) {
    for (; next < cell_ends_[cell]; ++next) {
      efforts[cell].add(batch_.kernel->outcomes()[next]);
    }
    const Series* series = tile_.cells[cell].series.get();
    steps_taken += std::max(efforts[cell].mean() - (series != nullptr ? series->steps : 0), 0.0) * efforts[cell].count;
  }
  for (std::size_t cell = 0; cell < efforts.size(); ++cell) {
    if (efforts[cell].count != 0) {
      tile_.cells[cell].effort = efforts[cell];
      tile_.cells[cell].effort.step_work = batch_.kernel->work() / steps_taken;
    }
  }
}

}  // namespace mandelhop
