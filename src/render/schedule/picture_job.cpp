#include "render/schedule/picture_job.hpp"

#include "render/schedule/period_pass.hpp"
#include "render/schedule/tile_pass.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mandelhop {
namespace {

/// A tile's 64 pixels of this pass share one series.
constexpr int coarsest_pass = 8;
constexpr int first_pass_with_small_tiles = 2;

/// A survey that has taken this much work, about 10 ms, no longer keeps the picture waiting for its limit.
constexpr double prompt_work = 0x1p26;

/// A picture of less work than this is done in a frame or two, and its previews would only slow it down.
constexpr double unnoticed_work = 0x1p27;

/// Until this share is decided there is little to draw, and pixels begun now would miss most of their series.
constexpr double begun_share = 0.02;

/// A pending pixel's orbit, outcome and result.
constexpr double direct_pending_bytes = 72;
constexpr double perturbed_pending_bytes = 168;

}  // namespace

Coroutine<PictureJob::Tasks> PictureJob::phases() {
  while (!state_.limit_is_final) {
    if (state_.map.deep) {
      co_yield grow_reference(trial_limit());
      if (method_->trap_period() != 0) {
        co_yield fill_trapped_view();
        report(Stage::done);
        co_return;
      }
      if (out_of_memory_ && !round_) {
        report(Stage::failed);
        co_return;
      }
      co_yield advance_whole_series();
    } else if (survey_repays_a_reference()) {
      co_yield grow_reference(trial_limit());
      if (!std::exchange(out_of_memory_, false) && method_->adopt_reference()) {
        survey_.restart(nullptr);
      }
    }
    co_yield advance_survey();
    if (!review_survey()) {
      continue;
    }
    if (!tiles_.empty()) {
      co_yield carry_on_pending();
      continue;
    }
    show_survey();
    tiles_ = survey_.tiles();
    if (const Steps length = longest_series(); length != 0) {
      co_yield grow_reference(length);
      if (!std::exchange(out_of_memory_, false)) {
        method_->adopt_reference();
      }
    }
    method_->expect(survey_.last_escape());
    for (int stride = first_stride(); stride != 0; stride = wants_previews_ || stride == 1 ? stride / 2 : 1) {
      co_yield run_pass(stride);
      coarseness_ = stride;
    }
    drawn_limit_ = state_.limit;
  }
  while (wants_touching_up()) {
    if (state_.map.deep) {
      co_yield grow_reference(state_.limit * TouchUp::factor);
      method_->adopt_reference();
    }
    if (!out_of_memory_) {
      state_.fix_limit(state_.limit * TouchUp::factor);
      tiles_ = survey_.tiles();
      co_yield run_pass(1);
    }
  }
  if (wants_periods_) {
    if (state_.map.deep) {
      co_yield grow_reference(period_search_limit(state_.limit));
      method_->adopt_reference();
    }
    co_yield find_periods();
  }
  report(Stage::done);
}

PictureJob::PictureJob(const Request& request, std::shared_ptr<Method> method, Inheritance inheritance,
                       Ambition ambition)
    : method_(std::move(method)),
      wants_periods_(request.find_periods),
      wants_previews_(request.with_previews),
      effort_(ambition.effort),
      inherited_limit_(inheritance.limit),
      state_(request, *method_, std::move(inheritance.statuses)),
      auto_limit_(request.view.iterations ? std::nullopt
                                          : std::optional(AutoLimit(ambition.effort, ambition.least_limit))),
      survey_(state_, auto_limit_.has_value()),
      phases_(phases()) {
  state_.limit = request.view.iterations.value_or(AutoLimit::first_limit);
  report(state_.map.deep ? Stage::reference : Stage::survey);
}

PictureJob::Tasks PictureJob::next_phase() {
  const auto lock = method_->hold();
  Tasks tasks;
  while (tasks.empty() && phases_.advance()) {
    tasks = phases_.take();
  }
  return tasks;
}

PictureJob::Tasks PictureJob::grow_reference(Steps limit) {
  // Doubling a limit goes back and forth between the reference and the survey; the reader sees one stage.
  report(coarseness_ != 0 ? pixel_stage() : auto_limit_ ? Stage::survey : Stage::reference);
  return {[this, limit] {
    const Growth growth = method_->grow(limit);
    out_of_memory_ = growth == Growth::out_of_memory;
    return growth != Growth::going_on;
  }};
}

/// While the series of the whole picture holds, every limit costs the samples next to nothing.
PictureJob::Tasks PictureJob::advance_whole_series() {
  const bool has_quicker_way = method_->adopt_reference();
  if (out_of_memory_) {
    return {};
  }
  if (!round_ && method_->has_series()) {
    // Its disc must hold those of the tiles in the corners, which may stick out of the picture.
    constexpr int side = Tile::largest_side;
    const Point corner_tile{std::ceil(state_.size.width / double{side}) - 1,
                            std::ceil(state_.size.height / double{side}) - 1};
    const Point middle = (corner_tile + Point{1, 1}) * (side / 2.0);
    whole_probes_ =
        method_->make_probes(state_.position_of(PicturePoint{middle.re, middle.im}),
                             (length(corner_tile) / 2 + series_radius) * side * state_.map.squeeze, nullptr);
  }
  if (!whole_probes_ || whole_probes_->are_spent() || (round_ && round_->undecided < 1)) {
    if (round_ && has_quicker_way) {
      survey_.restart(nullptr);
    }
    return {};
  }
  return shares(Stage::survey, 1, [this](std::size_t) {
    return [this] {
      if (!whole_probes_->advance(trial_limit())) {
        return false;
      }
      const std::optional<Series> series = whole_probes_->series();
      survey_.restart(series ? std::make_shared<const Series>(*series) : nullptr);
      return true;
    };
  });
}

PictureJob::Tasks PictureJob::advance_survey() {
  return shares(Stage::survey, out_of_memory_ ? 0 : survey_.batch_count(),
                [this](std::size_t batch) { return [this, batch] { return survey_.advance(batch, trial_limit()); }; });
}

bool PictureJob::review_survey() {
  if (auto_limit_ && out_of_memory_) {
    auto_limit_->give_up();
  } else if (auto_limit_) {
    AutoLimit::Round round = survey_.tally(trial_limit());
    round.reference_is_spent = is_reference_spent();
    auto_limit_->review(round);
    round_ = round;
  }
  if (!auto_limit_ || auto_limit_->is_chosen()) {
    state_.fix_limit(std::max(state_.limit, trial_limit()));
    return true;
  }
  state_.limit = auto_limit_->useful_limit();
  const double work = round_->work * static_cast<double>(survey_.sample_count());
  if (!tiles_.empty() || (work >= prompt_work && round_->undecided < 1 - begun_share && has_room_for_pending())) {
    return true;
  }
  if (work >= 8 * prompt_work) {
    show_survey();
  }
  return false;
}

/// A shallow view does without one, unless it is heavy. Then it may show a small copy.
bool PictureJob::survey_repays_a_reference() const {
  const double work = round_ ? round_->work * static_cast<double>(survey_.sample_count()) : 0;
  return method_->has_series() && work > 2 * cost::repaid_reference_step * trial_limit();
}

bool PictureJob::has_room_for_pending() {
  const double bytes = round_->undecided * static_cast<double>(state_.size.area()) *
                       (state_.map.deep ? perturbed_pending_bytes : direct_pending_bytes);
  constexpr double beyond_any_budget = 0x1p31;
  return survey_.stride() > 1 && pending_claim_.resize(static_cast<std::size_t>(std::min(bytes, beyond_any_budget)));
}

bool PictureJob::wants_touching_up() {
  const double limit = static_cast<double>(state_.limit) * TouchUp::factor;
  if (!auto_limit_ || auto_limit_->is_out_of_budget() || out_of_memory_ || limit > AutoLimit::highest_limit ||
      !touch_up_.is_promising(state_)) {
    return false;
  }
  const bool needs_reference = state_.map.deep && method_->reach() < limit;
  const double step_work = static_cast<double>(touch_up_.undecided()) * survey_.step_work() +
                           (needs_reference ? cost::repaid_reference_step : 0);
  return limit * step_work < effort_ * std::max(prompt_work, picture_work() / 4);
}

bool PictureJob::is_reference_spent() const {
  // Well-known deep places take up to 12,000 steps for each halving of the pixel before anything escapes.
  constexpr double steps_per_halving = 16000;
  constexpr double steps_at_any_depth = 0x1p25;
  const double most = std::max(steps_per_halving * -state_.map.pixel.exponent(), steps_at_any_depth);
  return state_.map.deep && method_->reach() < 2 * trial_limit() && trial_limit() >= effort_ * most / 2;
}

void PictureJob::show_survey() {
  state_.prepare_statuses(state_.limit_is_final && state_.limit <= inherited_limit_);
  survey_.deliver();
  coarseness_ = survey_.stride();
}

double PictureJob::picture_work() const {
  return survey_.tally(state_.limit).work * static_cast<double>(state_.size.area());
}

int PictureJob::first_stride() const {
  return std::min(coarseness_ / 2, !state_.map.deep && picture_work() < unnoticed_work ? 1 : coarsest_pass);
}

Steps PictureJob::longest_series() const {
  Steps longest = 0;
  for (const Tile& tile : tiles_) {
    if (!state_.map.deep && method_->has_series() && coarseness_ > 1 && wants_series(tile.cells[0], state_.limit)) {
      longest = std::max(longest, std::min(tile.cells[0].effort.longest, state_.limit));
    }
  }
  return picture_work() > cost::repaid_reference_step * longest ? longest : 0;
}

PictureJob::Tasks PictureJob::run_pass(int stride) {
  stride_ = stride;
  if (stride <= first_pass_with_small_tiles && tiles_.front().side == Tile::largest_side) {
    tiles_ = quartered(tiles_, state_.size);
  }
  std::erase_if(batches_, [](const Batch& batch) { return !batch.kernel; });
  const std::size_t first = batches_.size();
  batches_.resize(first + tiles_.size());
  return shares(pixel_stage(), tiles_.size(), [this, first, stride](std::size_t tile) {
    return [pass = std::make_shared<TilePass>(state_, tiles_[tile], stride, batches_[first + tile])] {
      return pass->advance();
    };
  });
}

PictureJob::Tasks PictureJob::carry_on_pending() {
  std::erase_if(batches_, [](const Batch& batch) { return !batch.kernel; });
  const bool has_risen = std::exchange(drawn_limit_, state_.limit) != state_.limit;
  return shares(pixel_stage(), has_risen || state_.limit_is_final ? batches_.size() : 0, [this](std::size_t number) {
    return [this, &batch = batches_[number]] {
      const bool done = batch.kernel->advance(state_.limit);
      if (done) {
        batch.deliver(state_);
      }
      return done;
    };
  });
}

PictureJob::Tasks PictureJob::find_periods() {
  return shares(Stage::periods, static_cast<std::size_t>(state_.size.height), [this](std::size_t row) {
    return [pass = std::make_shared<PeriodPass>(state_, static_cast<int>(row))] { return pass->advance(); };
  });
}

PictureJob::Tasks PictureJob::fill_trapped_view() {
  state_.fix_limit(trial_limit());
  state_.prepare_statuses(true);
  const Escape escape{0, wants_periods_ ? static_cast<float>(method_->trap_period()) : 0};
  const PixelStatus status = wants_periods_ ? PixelStatus::proved_with_period : PixelStatus::proved;
  Tasks tasks = shares(Stage::survey, static_cast<std::size_t>(state_.size.height), [=, this](std::size_t row) {
    return [=, this] {
      PixelResults results;
      for (int x = 0; x < state_.size.width; ++x) {
        results.add({x, static_cast<int>(row)}, escape, status);
      }
      state_.deliver(std::move(results));
      return true;
    };
  });
  coarseness_ = 1;
  return tasks;
}

template <class MakeWork> PictureJob::Tasks PictureJob::shares(Stage stage, std::size_t count, MakeWork make_work) {
  report(stage);
  shares_ = std::max<std::size_t>(count, 1);
  Tasks tasks;
  for (std::size_t share = 0; share < count; ++share) {
    // The work is made when its turn comes, so that waiting tasks take no memory.
    tasks.emplace_back([this, share, make_work, work = Task()]() mutable {
      const auto lock = method_->hold();
      if (!work) {
        work = make_work(share);
      }
      const bool done = work();
      shares_done_ += done ? 1 : 0;
      return done;
    });
  }
  return tasks;
}

void PictureJob::report(Stage stage) {
  const std::lock_guard lock(progress_mutex_);
  progress_ = {.stage = stage,
               .limit = tiles_.empty() && !state_.limit_is_final ? trial_limit() : state_.limit,
               .has_picture = coarseness_ != 0,
               .coarseness = coarseness_,
               .undecided = round_ ? round_->undecided : 0,
               .out_of_budget = stage == Stage::done && auto_limit_ && auto_limit_->is_out_of_budget(),
               .looked_ahead = std::max(state_.limit, auto_limit_ ? auto_limit_->looked_ahead() : 0)};
  const auto covered = [](int spacing) { return 1.0 / (spacing * spacing); };
  fractions_ = stage == Stage::pixels && coarseness_ > 1
                   ? std::pair(covered(coarseness_), covered(stride_))
                   : std::pair(stage == Stage::pixels && touch_up_.undecided() != 0 ? 1.0 : 0.0, 1.0);
  shares_done_ = 0;
}

Progress PictureJob::progress() const {
  const std::lock_guard lock(progress_mutex_);
  Progress progress = progress_;
  progress.reference_steps = method_->reference_steps();
  const double share = static_cast<double>(shares_done_) / static_cast<double>(shares_);
  if (progress.stage == Stage::reference) {
    progress.fraction = std::min(static_cast<double>(progress.reference_steps) / progress.limit, 1.0);
  } else {
    progress.fraction = progress.stage == Stage::done ? 1 : std::lerp(fractions_.first, fractions_.second, share);
  }
  return progress;
}

}  // namespace mandelhop
