#pragma once

#include "base/resumable.hpp"
#include "render/memory.hpp"
#include "render/progress.hpp"
#include "render/schedule/job.hpp"
#include "render/schedule/survey.hpp"
#include "render/schedule/touch_up.hpp"

#include <atomic>
#include <deque>
#include <memory>
#include <optional>
#include <utility>

namespace mandelhop {

/// What a picture takes over from the one before it.
struct Inheritance {
  std::vector<PixelStatus> statuses;
  /// The limit that the undecided pixels were found under.
  Steps limit = 0;
};

/// How far an automatic limit goes.
struct Ambition {
  /// Multiplies its budget of work.
  double effort = 1;
  Steps least_limit = 0;
};

/// Makes one picture. `phases` tells how.
class PictureJob final : public Job {
 public:
  PictureJob(const Request& request, std::shared_ptr<Method> method, Inheritance inheritance, Ambition ambition);

  /// Whatever it reports has been delivered already.
  Progress progress() const;
  std::vector<PixelResults> take_results() { return state_.take_results(); }

 private:
  using Tasks = std::vector<Task>;

  /// Yields a phase's tasks, and goes on when they are all done.
  Coroutine<Tasks> phases();
  Tasks next_phase() override;

  Tasks grow_reference(Steps limit);
  Tasks advance_whole_series();
  Tasks advance_survey();
  Tasks run_pass(int stride);
  Tasks carry_on_pending();
  Tasks find_periods();
  Tasks fill_trapped_view();

  /// The limit that the survey is to reach next.
  Steps trial_limit() const { return auto_limit_ ? auto_limit_->limit() : state_.limit; }
  /// Sets the picture's limit. False if it is too early to draw it.
  bool review_survey();
  bool is_reference_spent() const;
  bool survey_repays_a_reference() const;
  bool has_room_for_pending();
  /// Whether the few undecided pixels of a finished picture get a higher limit.
  bool wants_touching_up();
  void show_survey();
  /// As the survey foretells it.
  double picture_work() const;
  int first_stride() const;
  /// How long a reference a shallow view's series need, which may be none.
  Steps longest_series() const;

  void report(Stage stage);
  /// Tasks that each hold the reference still while they work, and count towards the progress.
  template <class MakeWork> Tasks shares(Stage stage, std::size_t count, MakeWork make_work);
  Stage pixel_stage() const { return state_.limit_is_final ? Stage::pixels : Stage::survey; }

  std::shared_ptr<Method> method_;
  bool wants_periods_;
  bool wants_previews_;
  double effort_;
  Steps inherited_limit_;
  PictureState state_;
  MemoryClaim pending_claim_;
  bool out_of_memory_ = false;
  std::unique_ptr<Probes> whole_probes_;
  std::optional<AutoLimit> auto_limit_;
  Survey survey_;
  /// The survey's latest, once there is one.
  std::optional<AutoLimit::Round> round_;
  std::vector<Tile> tiles_;
  std::deque<Batch> batches_;
  /// The limit that the pending pixels were last carried to.
  Steps drawn_limit_ = 0;
  /// The spacing of the pixels delivered so far, or 0.
  int coarseness_ = 0;
  /// That of the latest pass to begin.
  int stride_ = 1;
  TouchUp touch_up_;
  Coroutine<Tasks> phases_;

  mutable std::mutex progress_mutex_;
  Progress progress_;
  /// The stage's fraction when none of the shares is done, and when all are.
  std::pair<double, double> fractions_;
  std::atomic<std::size_t> shares_done_ = 0;
  std::atomic<std::size_t> shares_ = 1;
};

}  // namespace mandelhop
