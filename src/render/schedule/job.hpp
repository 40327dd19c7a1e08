#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <memory>
#include <vector>

namespace mandelhop {

/// Each call does well under a frame's work, and returns true when there is none left.
using Task = std::function<bool()>;

/// Background work in phases. The workers share out a phase's tasks, and the next phase begins when all are done.
/// Because tasks come in slices, a job stops at once when cancelled, and can also run without any threads.
class Job : public std::enable_shared_from_this<Job> {
 public:
  Job() = default;
  Job(const Job&) = delete;
  Job(Job&&) = delete;
  Job& operator=(const Job&) = delete;
  Job& operator=(Job&&) = delete;
  virtual ~Job() = default;

  void submit();
  void cancel() { cancelled_ = true; }
  bool is_finished() const { return finished_; }

  /// Without workers, does the job's work for this long. With them, only sees that all have started.
  void help(double seconds);
  /// Works on the job in place of one of the workers, calling `between_turns` now and then, until it is finished.
  void finish(const std::function<void()>& between_turns);

  /// They take milliseconds to start, so call this before any other preparation.
  static void start_workers();

 protected:
  /// The next phase's tasks; none finishes the job. No task of the job runs meanwhile.
  virtual std::vector<Task> next_phase() = 0;

 private:
  friend class Workers;

  std::atomic<bool> cancelled_ = false;
  std::atomic<bool> finished_ = false;
  // These are guarded by the workers' mutex.
  std::deque<Task> waiting_;
  int running_ = 0;
  bool between_phases_ = false;
};

}  // namespace mandelhop
