#include "explorer/ui/lettering.hpp"

#include <algorithm>
#include <cstring>

namespace mandelhop {

const Lettering::Run& Lettering::run(const TextOrder& order) {
  const auto [entry, is_new] = runs_.try_emplace({order.face, order.scale, order.width, order.wraps, order.text});
  Run& run = entry->second;
  if (is_new) {
    const SetText set = typesetter_(order);
    run.id = --last_id_;
    run.size = {static_cast<float>(set.width), static_cast<float>(set.height)};
    run.margin = static_cast<float>(set.margin);
    run.stored_size = {std::max(set.width + 2 * set.margin, 1), std::max(set.height + 2 * set.margin, 1)};
    run.pixels.resize(run.stored_size.area(), Rgba{0, 0, 0, 0});
    if (set.pixels.size() == run.pixels.size() * sizeof(Rgba)) {
      std::memcpy(run.pixels.data(), set.pixels.data(), set.pixels.size());
    }
  }
  run.in_use = true;
  return run;
}

void Lettering::begin_pass() {
  std::erase_if(runs_, [](const auto& entry) { return !entry.second.in_use; });
  for (auto& [order, run] : runs_) {
    run.in_use = false;
  }
}

std::optional<Texture> Lettering::texture(std::uintptr_t id) const {
  const auto found = std::ranges::find(runs_, id, [](const auto& entry) { return entry.second.id; });
  return found == runs_.end() ? std::nullopt : std::optional(Texture{found->second.stored_size, found->second.pixels});
}

}  // namespace mandelhop
