#include "render/schedule/job.hpp"

#include "render/threads.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <iterator>
#include <mutex>
#include <thread>

#ifdef __EMSCRIPTEN__
#include <emscripten/threading.h>
#endif

namespace mandelhop {
namespace {

using Clock = std::chrono::steady_clock;

/// How long a worker stays with one task before other jobs get a turn.
constexpr double turn_seconds = 0.004;

/// Longer than the gap between two notches of a wheel.
constexpr double sparing_seconds = 0.3;

Clock::time_point after(double seconds) {
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

bool has_threads() {
#ifdef __EMSCRIPTEN__
  return emscripten_has_threading_support() != 0;
#else
  return true;
#endif
}

}  // namespace

/// The threads that all jobs share.
class Workers {
 public:
  using Lock = std::unique_lock<std::mutex>;

  /// Never destroyed: a browser's main thread may not join, and at exit there is nothing to tidy.
  static Workers& shared() {
    static auto* const workers = new Workers;
    return *workers;
  }

  int count() const { return count_; }

  void set_count(int count) {
    const Lock lock(mutex_);
    count_ = has_threads() ? std::max(count, 0) : 0;
    change_signal_.notify_all();
    work_signal_.notify_all();
  }

  void spare_a_core_until(Clock::time_point end) {
    const Lock lock(mutex_);
    sparing_until_ = end;
  }

  /// A caller that goes on to `finish` works in place of the last worker, so that one waits for the first `help`.
  void start_most() { start(count_ > 1 ? count_ - 1 : count_.load()); }

  void start(int wanted) {
    const Lock lock(mutex_);
    for (; started_ < wanted; ++started_) {
      std::thread([this, number = started_] { serve(number); }).detach();
    }
  }

  void submit(std::shared_ptr<Job> job) {
    start_most();
    const Lock lock(mutex_);
    if (count_ == 0) {
      return;
    }
    jobs_.push_back(std::move(job));
    work_signal_.notify_all();
  }

  void help(Job& job, Clock::time_point deadline) {
    Lock lock(mutex_);
    while (has_work(job)) {
      take_turn(job, lock, deadline);
      if (Clock::now() >= deadline) {
        return;
      }
    }
  }

  void finish(Job& job, const std::function<void()>& between_turns) {
    Lock lock(mutex_);
    ++guests_;
    while (!job.finished_) {
      if (!has_work(job)) {
        guest_signal_.wait(lock);
        continue;
      }
      take_turn(job, lock, after(turn_seconds));
      lock.unlock();
      between_turns();
      lock.lock();
    }
    --guests_;
    change_signal_.notify_all();
    // For a worker to let go of the job.
    work_signal_.notify_one();
  }

 private:
  static bool has_work(const Job& job) {
    return !job.cancelled_ && !job.finished_ && !job.between_phases_ && (!job.waiting_.empty() || job.running_ == 0);
  }

  void wait_for_a_core(int number, Lock& lock) {
    while (number >= count_ - guests_ || (number > 0 && number + 1 >= cores_ && Clock::now() < sparing_until_)) {
      // This worker may have been woken for a task, or have just put one back.
      work_signal_.notify_one();
      if (number >= count_ - guests_) {
        change_signal_.wait(lock);
      } else {
        change_signal_.wait_until(lock, sparing_until_);
      }
    }
  }

  void serve(int number) {
    Lock lock(mutex_);
    for (;;) {
      wait_for_a_core(number, lock);
      const auto is_over = [](const Job& job) { return job.cancelled_ || job.finished_; };
      const auto found =
          std::find_if(jobs_.begin(), jobs_.end(), [&](const auto& job) { return is_over(*job) || has_work(*job); });
      if (found == jobs_.end()) {
        work_signal_.wait(lock);
        continue;
      }
      std::shared_ptr<Job> job = std::move(*found);
      jobs_.erase(found);
      if (!is_over(*job)) {
        jobs_.push_back(job);
        take_turn(*job, lock, after(turn_seconds));
      }
      // Freeing a job can take a while, and the main thread must never wait for that.
      lock.unlock();
      job.reset();
      lock.lock();
    }
  }

  void take_turn(Job& job, Lock& lock, Clock::time_point deadline) {
    if (job.waiting_.empty()) {
      begin_next_phase(job, lock);
      return;
    }
    Task task = std::move(job.waiting_.front());
    job.waiting_.pop_front();
    ++job.running_;
    lock.unlock();
    bool done = task();
    while (!done && !job.cancelled_ && Clock::now() < deadline) {
      done = task();
    }
    if (done) {
      task = nullptr;
    }
    lock.lock();
    --job.running_;
    if (!done) {
      job.waiting_.push_front(std::move(task));
    }
    guest_signal_.notify_all();
  }

  void begin_next_phase(Job& job, Lock& lock) {
    job.between_phases_ = true;
    lock.unlock();
    std::vector<Task> tasks = job.next_phase();
    lock.lock();
    std::move(tasks.begin(), tasks.end(), std::back_inserter(job.waiting_));
    job.between_phases_ = false;
    if (job.waiting_.empty()) {
      job.finished_ = true;
    } else if (job.waiting_.size() > 1) {
      work_signal_.notify_all();
    }
    guest_signal_.notify_all();
  }

  static constexpr int most_useful = 16;

  const int cores_ = std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
  std::mutex mutex_;
  std::condition_variable work_signal_;
  std::condition_variable change_signal_;
  std::condition_variable guest_signal_;
  std::deque<std::shared_ptr<Job>> jobs_;
  std::atomic<int> count_ = has_threads() ? std::min(cores_, most_useful) : 0;
  Clock::time_point sparing_until_;
  int started_ = 0;
  /// Threads in `finish`, for each of which a worker rests.
  int guests_ = 0;
};

void set_thread_count(int count) { Workers::shared().set_count(count); }
void spare_a_core() { Workers::shared().spare_a_core_until(after(sparing_seconds)); }
int thread_count() { return Workers::shared().count(); }

void Job::submit() { Workers::shared().submit(shared_from_this()); }

void Job::help(double seconds) {
  if (thread_count() == 0) {
    Workers::shared().help(*this, after(seconds));
  } else {
    Workers::shared().start(thread_count());
  }
}

void Job::finish(const std::function<void()>& between_turns) { Workers::shared().finish(*this, between_turns); }
void Job::start_workers() { Workers::shared().start_most(); }

}  // namespace mandelhop
