#include "render/export/picture_maker.hpp"

#include "render/colour/lighting.hpp"

#include <algorithm>
#include <cmath>

namespace mandelhop {
namespace {

/// The same shape in about 320×180 pixels: a sixtieth of the smallest picture that the command makes in bands.
Size pilot_size(Size size) {
  constexpr double pilot_pixels = 320 * 180;
  const double scale = std::min(std::sqrt(pilot_pixels / static_cast<double>(size.area())), 1.0);
  const auto scaled = [&](int side) { return std::max(static_cast<int>(std::lround(side * scale)), 1); };
  return {scaled(size.width), scaled(size.height)};
}

/// Rows are shared out evenly, so that the last band is no sliver.
int rows_in_a_band(const PictureRequest& request) {
  const auto height = static_cast<std::size_t>(request.size.height);
  const std::size_t most = std::max<std::size_t>(request.band_pixels / static_cast<std::size_t>(request.size.width), 1);
  const std::size_t bands = (height + most - 1) / most;
  return static_cast<int>((height + bands - 1) / bands);
}

template <class T> std::vector<T> copy_of(std::span<const T> items) { return {items.begin(), items.end()}; }

std::vector<Steps> steps_of(std::span<const Escape> escapes) {
  std::vector<Steps> steps(escapes.size());
  std::transform(escapes.begin(), escapes.end(), steps.begin(), [](Escape escape) { return escape.step; });
  return steps;
}

}  // namespace

void PictureMaker::start(const PictureRequest& request) {
  request_ = request;
  request_.samples = std::clamp(request.samples, 1, SampleAverage::most_samples);
  state_ = State::working;
  rows_done_ = 0;
  undecided_ = 0;
  out_of_budget_ = false;
  in_pilot_ = rows_in_a_band(request) < request.size.height && !request.view.iterations;
  if (in_pilot_) {
    renderer_.start({.view = request.view, .size = pilot_size(request.size), .with_previews = false});
  } else {
    begin_band();
  }
  // While the workers start.
  if (const ColourSettings flat = without_relief(request.colours); !colouring_ || colouring_->settings() != flat) {
    colouring_.emplace(flat);
  }
}

void PictureMaker::cancel() {
  renderer_.cancel();
  probe_.cancel();
  state_ = State::idle;
}

PictureMaker::State PictureMaker::poll(double slice_seconds) {
  if (state_ == State::working) {
    renderer_.poll(slice_seconds);
    if (aim_probe() && probe_.poll(slice_seconds)) {
      request_.fit = probe_.fit();
    }
    take_result();
  }
  return state_;
}

PictureMaker::State PictureMaker::wait() {
  while (state_ == State::working) {
    renderer_.finish();
    if (aim_probe()) {
      probe_.finish();
      request_.fit = probe_.fit();
    }
    take_result();
  }
  return state_;
}

/// Only after the picture, since two jobs that grow one reference orbit at once can round differently from run to run.
bool PictureMaker::aim_probe() {
  if (request_.fit || renderer_.progress().stage != Stage::done) {
    return false;
  }
  probe_.aim(request_.view);
  return true;
}

void PictureMaker::next_band() {
  rows_done_ += band_.size.height;
  state_ = rows_done_ < request_.size.height ? State::working : State::done;
  if (state_ == State::working) {
    begin_band();
  }
}

void PictureMaker::begin_band() {
  const Size size = request_.size;
  const int rows = std::min(rows_in_a_band(request_), size.height - rows_done_);
  const int top = request_.flip ? size.height - rows_done_ - rows : rows_done_;
  const int spare = request_.colours.mode == ColourMode::distance ? 1 : 0;
  const int first = std::max(top - spare, 0);
  band_ = {{0, top}, {size.width, rows}};
  computed_ = {{0, first}, {size.width, std::min(top + rows + spare, size.height) - first}};
  samples_done_ = 0;
  average_.clear();
  begin_sample();
}

void PictureMaker::begin_sample() {
  renderer_.start({.view = request_.view,
                   .size = request_.size,
                   .window = computed_.size == request_.size ? std::nullopt : std::optional(computed_),
                   .shift = sample_shift(samples_done_),
                   .find_periods = request_.colours.mode == ColourMode::period,
                   .with_previews = false});
}

void PictureMaker::take_result() {
  const Progress progress = renderer_.progress();
  if (progress.stage == Stage::failed) {
    state_ = State::failed;
  }
  if (progress.stage != Stage::done || !request_.fit) {
    return;
  }
  request_.view.iterations = progress.limit;
  out_of_budget_ = out_of_budget_ || progress.out_of_budget;
  if (in_pilot_) {
    in_pilot_ = false;
    begin_band();
  } else {
    take_sample();
  }
}

void PictureMaker::take_sample() {
  if (samples_done_ == 0) {
    undecided_ += renderer_.progress().undecided * band_.size.height / request_.size.height;
  }
  if (request_.samples > 1) {
    add_to_average(renderer_.field());
  }
  if (++samples_done_ < request_.samples) {
    begin_sample();
    return;
  }
  if (request_.samples > 1) {
    average_.write(colours_);
  }
  state_ = State::band_ready;
}

void PictureMaker::add_to_average(const EscapeField& field) {
  if (samples_done_ == 0 && request_.keep_steps) {
    steps_ = steps_of(field.pixels);
  }
  colours_.resize(field.pixels.size());
  for (Pixel first; first.y < field.size.height; ++first.y) {
    paint_row(first, std::span(colours_).subspan(field.index(first), static_cast<std::size_t>(field.size.width)));
  }
  average_.add(colours_);
}

void PictureMaker::paint_row(Pixel first, std::span<Rgba> row) const {
  colouring_->paint_row(renderer_.field(), *request_.fit, first, row);
  if (request_.colours.mode == ColourMode::distance) {
    Lighting(request_.colours.light, request_.size.height).shade_row(renderer_.field(), first, row);
  }
}

Pixel PictureMaker::row_start(int row) const {
  return {0, band_.corner.y - computed_.corner.y + (request_.flip ? band_.size.height - 1 - row : row)};
}

template <class T> std::span<const T> PictureMaker::row_of(const std::vector<T>& pixels, int row) const {
  return std::span(pixels).subspan(renderer_.field().index(row_start(row)), static_cast<std::size_t>(band_.size.width));
}

std::vector<Rgba> PictureMaker::colours(int row) const {
  if (request_.samples > 1) {
    return copy_of(row_of(colours_, row));
  }
  std::vector<Rgba> painted(static_cast<std::size_t>(band_.size.width));
  paint_row(row_start(row), painted);
  return painted;
}

std::vector<Steps> PictureMaker::escape_steps(int row) const {
  return request_.samples > 1 ? copy_of(row_of(steps_, row)) : steps_of(row_of(renderer_.field().pixels, row));
}

double PictureMaker::fraction() const {
  if (state_ == State::idle || in_pilot_) {
    return 0;
  }
  if (state_ == State::done) {
    return 1;
  }
  const Progress progress = renderer_.progress();
  const double of_sample = progress.stage == Stage::pixels ? progress.fraction : 0;
  const double of_band = (samples_done_ + (progress.stage == Stage::periods ? 1 : of_sample)) / request_.samples;
  return (rows_done_ + of_band * band_.size.height) / request_.size.height;
}

}  // namespace mandelhop
