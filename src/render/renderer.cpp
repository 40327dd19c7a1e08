#include "render/renderer.hpp"

#include "render/schedule/field_buffer.hpp"
#include "render/schedule/picture_job.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <string>
#include <utility>

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#endif

namespace mandelhop {
namespace {

/// The field, two copies of what is known, the series, and a whole pass waiting to be collected.
constexpr std::size_t bytes_per_pixel = sizeof(Escape) + 2 + 2 + sizeof(PixelResults::Item) * 3 / 4;

std::atomic<std::size_t>& memory_budget() {
#ifdef __EMSCRIPTEN__
  // The rest is for the caller's colours and textures, and for small renderers beside this one.
  static std::atomic<std::size_t> budget = std::min<std::size_t>(emscripten_get_heap_max() / 8 * 5, 2000U << 20U);
#else
  static std::atomic<std::size_t> budget = 2000U << 20U;
#endif
  return budget;
}

std::optional<Error> refusal_of(const Request& request) {
  const Size size = window_of(request).size;
  const std::string name = std::to_string(size.width) + "×" + std::to_string(size.height);
  constexpr int longest_side = std::numeric_limits<std::uint16_t>::max();
  if (window_of(request).empty() || request.size.height <= 0 || std::max(size.width, size.height) > longest_side) {
    return Error{"A picture cannot be " + name + " pixels."};
  }
  if (size.area() > memory_budget() / bytes_per_pixel) {
    return Error{"There is not enough memory for a picture of " + name + " pixels."};
  }
  if (request.view.zoom.is_zero() || request.view.zoom.is_negative() || request.view.formula.power < 2 ||
      request.view.iterations == 0U) {
    return Error{"A picture needs a zoom above 0, a power of 2 or more, and a step limit of 1 or more."};
  }
  return std::nullopt;
}

}  // namespace

void set_memory_budget(std::size_t bytes) { memory_budget() = bytes; }

struct Renderer::State {
  State() = default;
  State(const State&) = delete;
  State(State&&) = delete;
  State& operator=(const State&) = delete;
  State& operator=(State&&) = delete;
  ~State() { drop_job(); }

  void drop_job() {
    if (job) {
      job->cancel();
      job.reset();
    }
  }

  void start(const Request& next, double next_effort) {
    drop_job();
    if (const std::optional<Error> refusal = refusal_of(next)) {
      error = *refusal;
      progress = {.stage = Stage::failed};
      return;
    }
    Job::start_workers();
    effort = next_effort;
    const std::size_t spare_bytes = memory_budget() - window_of(next).size.area() * bytes_per_pixel;
    job = std::make_shared<PictureJob>(next, inherit(next), Allowance{spare_bytes, effort});
    request = next;
    progress = job->progress();
    job->submit();
    // Touching fresh memory can take as long as a light picture, so it is done while the workers are busy.
    buffer.allocate();
  }

  Inheritance inherit(const Request& next) {
    const std::optional<Pixel> pan = request ? pan_between(*request, next) : std::nullopt;
    if (pan) {
      buffer.pan(*pan);
    } else {
      buffer.reset(window_of(next).size);
    }
    if (const PixelMap map(next.view, next.size); !reference || !reference->serves(next.view, map)) {
      reference = std::make_shared<Reference>(next.view, map);
    }
    return {buffer.statuses(), buffer.limit(), reference};
  }

  Window take_results(const Progress& before, bool with_preview) {
    const auto has_final_limit = [](const Progress& some) { return some.stage >= Stage::pixels; };
    const bool limit_is_new = has_final_limit(progress) && !has_final_limit(before);
    if (limit_is_new) {
      buffer.raise_limit(progress.limit);
    }
    Window changed = before.has_picture && !limit_is_new ? Window{} : Window{{}, buffer.field().size};
    for (const PixelResults& results : job->take_results()) {
      // A finer pass that is complete has covered this one's squares already.
      const bool stands_in = with_preview && results.stride <= progress.coarseness;
      buffer.accept(results, stands_in);
      changed = with_preview ? joined(changed, buffer.window_of(results)) : changed;
    }
    if (limit_is_new) {
      buffer.cut_at_limit(progress.limit);
    }
    return changed;
  }

  Window collect(bool with_preview) {
    const Progress before = std::exchange(progress, job->progress());
    const Window changed = progress.has_picture ? take_results(before, with_preview) : Window{};
    if (progress.stage == Stage::done) {
      progress.undecided = buffer.undecided_share();
    }
    if (progress.stage == Stage::failed) {
      error = {"There is not enough memory for " + std::to_string(progress.limit) +
               " steps at this depth. Try a lower step limit."};
      reference.reset();
    }
    if (progress.stage == Stage::failed || progress.stage == Stage::done) {
      job.reset();
    }
    return changed;
  }

  std::optional<Request> request;
  double effort = 1;
  FieldBuffer buffer;
  std::shared_ptr<Reference> reference;
  std::shared_ptr<PictureJob> job;
  Progress progress;
  Error error;
};

Renderer::Renderer() : state_(std::make_unique<State>()) {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::start(const Request& request) { state_->start(request, 1); }

void Renderer::keep_going() {
  // The undecided pixels begin again, which at this rate wastes a third at most.
  constexpr double effort_factor = 4;
  if (state_->request && state_->progress.out_of_budget) {
    state_->start(Request(*state_->request), state_->effort * effort_factor);
  }
}

void Renderer::cancel() {
  if (busy()) {
    state_->drop_job();
    state_->progress.stage = Stage::idle;
  }
}

Window Renderer::poll(double slice_seconds) {
  if (!busy()) {
    return {};
  }
  state_->job->help(slice_seconds);
  return state_->collect(true);
}

void Renderer::finish() {
  if (const std::shared_ptr<PictureJob> job = state_->job) {
    // Collecting as it goes lets the workers reuse the results' memory, which is far quicker than touching more.
    const auto collect = [this] {
      if (busy()) {
        state_->collect(false);
      }
    };
    job->finish(collect);
    collect();
  }
}

Progress Renderer::progress() const { return state_->progress; }
const EscapeField& Renderer::field() const { return state_->buffer.field(); }
const Error& Renderer::error() const { return state_->error; }
bool Renderer::busy() const { return state_->job != nullptr; }

}  // namespace mandelhop
