#include "render/renderer.hpp"

#include "base/say.hpp"
#include "render/memory.hpp"
#include "render/schedule/field_buffer.hpp"
#include "render/schedule/picture_job.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

namespace mandelhop {
namespace {

/// The field, two copies of what is known, the series, and a whole pass waiting to be collected.
constexpr std::size_t bytes_per_pixel = sizeof(Escape) + 2 + 2 + sizeof(PixelResults::Item) * 3 / 4;

/// A limit that the survey found enough may still leave pixels undecided. From this share on, the reader is told.
constexpr double glaring_share = 0.01;

std::optional<Error> refusal_of(const Request& request, MemoryClaim& claim) {
  const Size size = window_of(request).size;
  const std::string name = std::to_string(size.width) + "×" + std::to_string(size.height);
  constexpr int longest_side = std::numeric_limits<std::uint16_t>::max();
  if (window_of(request).empty() || request.size.height <= 0 || std::max(size.width, size.height) > longest_side) {
    return Error{say("A picture cannot be {size} pixels.", {{"size", name}})};
  }
  if (request.view.zoom.is_zero() || request.view.zoom.is_negative() || request.view.formula.power < 2 ||
      request.view.iterations == 0U) {
    return Error{say("A picture needs a zoom above 0, a power of 2 or more, and a step limit of 1 or more.")};
  }
  if (size.area() > std::numeric_limits<std::size_t>::max() / bytes_per_pixel ||
      !claim.resize(size.area() * bytes_per_pixel)) {
    return Error{say("There is not enough memory for a picture of {size} pixels.", {{"size", name}})};
  }
  return std::nullopt;
}

}  // namespace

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

  void start(const Request& next, Ambition ambition) {
    drop_job();
    Job::start_workers();
    const std::optional<Error> refusal = refusal_of(next, claim);
    const Result<std::shared_ptr<Method>> method = refusal ? *refusal : choose_method(next.view, next.size);
    if (!method) {
      error = method.error();
      progress = {.stage = Stage::failed};
      return;
    }
    lease = (*method)->take_lease();
    inherit(next);
    effort = ambition.effort;
    // The escapes that a pan keeps must be within the limit.
    ambition.least_limit = std::max(ambition.least_limit, buffer.limit());
    job = std::make_shared<PictureJob>(next, *method, Inheritance{buffer.statuses(), buffer.limit()}, ambition);
    request = next;
    undecided_before = progress.undecided;
    progress = job->progress();
    job->submit();
    // Touching fresh memory can take as long as a light picture, so it is done while the workers are busy.
    buffer.allocate();
  }

  void inherit(const Request& next) {
    const bool turns_automatic = request && request->view.iterations && !next.view.iterations;
    const std::optional<Pixel> pan = request && !turns_automatic ? pan_between(*request, next) : std::nullopt;
    if (!pan) {
      buffer.reset(window_of(next).size);
      return;
    }
    buffer.pan(*pan);
    if (next.view.iterations) {
      buffer.set_limit(*next.view.iterations);
    }
  }

  /// These may be ahead of `progress`, so nothing but the preview relies on that.
  Window take_results(bool with_preview) {
    Window changed;
    for (const PixelResults& results : job->take_results()) {
      // A finer pass that is complete has covered this one's squares already.
      const bool stands_in = with_preview && results.stride <= progress.coarseness;
      buffer.accept(results, stands_in);
      changed = with_preview ? joined(changed, buffer.window_of(results)) : changed;
    }
    return changed;
  }

  Window collect(bool with_preview) {
    const bool had_picture = std::exchange(progress, job->progress()).has_picture;
    const Window changed = progress.has_picture ? take_results(with_preview) : Window{};
    if (progress.stage == Stage::done) {
      sum_up();
    }
    if (progress.stage == Stage::failed) {
      error = {say("There is not enough memory for {steps} steps at this depth. Try a lower step limit.",
                   {{"steps", progress.limit}})};
      lease.reset();
    }
    if (progress.stage == Stage::failed || progress.stage == Stage::done) {
      job.reset();
    }
    return progress.has_picture && !had_picture ? Window{{}, buffer.field().size} : changed;
  }

  /// The picture has the last word, and not the survey.
  void sum_up() {
    progress.undecided = buffer.undecided_share();
    const double visible_share = progress.out_of_budget ? AutoLimit::worthwhile_share : glaring_share;
    progress.out_of_budget = !request->view.iterations && progress.undecided >= visible_share;
    progress.in_vain = effort > 1 && undecided_before - progress.undecided < AutoLimit::worthwhile_share;
  }

  std::optional<Request> request;
  double effort = 1;
  double undecided_before = 0;
  MemoryClaim claim;
  FieldBuffer buffer;
  std::shared_ptr<const void> lease;
  std::shared_ptr<PictureJob> job;
  Progress progress;
  Error error;
};

Renderer::Renderer() : state_(std::make_unique<State>()) {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::start(const Request& request) { state_->start(request, {}); }

void Renderer::keep_going() {
  // The undecided pixels begin again, which at this rate wastes a third at most.
  constexpr Steps factor = 4;
  if (state_->request && state_->progress.out_of_budget) {
    const Steps least_limit = std::min(state_->progress.limit, ~Steps{0} / factor) * factor;
    state_->start(Request(*state_->request), {state_->effort * factor, least_limit});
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
