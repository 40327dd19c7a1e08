#pragma once

#include "render/schedule/picture_state.hpp"

#include <array>
#include <memory>
#include <span>
#include <utility>

namespace mandelhop {

/// Some pixels with the kernel that iterates them.
struct Batch {
  std::unique_ptr<Kernel> kernel;
  /// One for each of the kernel's pixels, in its order. Their escapes are filled in at the end.
  PixelResults results;

  Batch() = default;

  Batch(const PictureState& state, std::size_t most_pixels, int stride, Proving proving = Proving::thrifty)
      : kernel(state.method.make_kernel(proving)), results{.stride = stride, .items = {}} {
    kernel->reserve(most_pixels);
    results.items.reserve(most_pixels);
  }

  /// Gives the kernel the pixels that have been added to `results` since the last call.
  void enrol(const PictureState& state, const Series* series) {
    std::array<Point, 256> positions;
    for (std::size_t next = kernel->outcomes().size(); next < results.items.size();) {
      std::size_t count = 0;
      for (; count < positions.size() && next < results.items.size(); ++count, ++next) {
        positions[count] = state.position_of(Pixel{results.items[next].x, results.items[next].y});
      }
      kernel->add(std::span(positions).first(count), series);
    }
  }

  /// Once the kernel has reached the limit. Only the pixels that are pending stay, and without any the kernel goes.
  void deliver(PictureState& state) {
    std::vector<std::size_t> pending;
    PixelResults kept;
    // Held here, since after each store of a status the compiler would otherwise have to read them again.
    const std::span<PixelResults::Item> items = results.items;
    const Outcome* const outcomes = kernel->outcomes().data();
    for (std::size_t number = 0; number < items.size(); ++number) {
      state.judge(items[number], outcomes[number]);
      if (items[number].status == PixelStatus::pending) {
        pending.push_back(number);
        kept.items.push_back(items[number]);
      }
    }
    state.deliver(std::exchange(results, std::move(kept)));
    pending.empty() ? kernel.reset() : kernel->keep_only(pending);
  }
};

}  // namespace mandelhop
