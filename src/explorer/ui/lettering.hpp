#pragma once

#include "explorer/messages/screen.hpp"
#include "explorer/paint/bitmap.hpp"

#include <imgui.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace mandelhop {

/// The answer's pixels last until the next call.
using Typesetter = SetText (*)(const TextOrder& order);

/// Labels and paragraphs as small pictures. Only the browser can join and reorder letters, and it has the fonts.
class Lettering {
 public:
  struct Run {
    /// Its texture's id. They count down from the top, as those of the layers count up.
    std::uintptr_t id = 0;
    ImVec2 size;
    float margin = 0;
    Size stored_size;
    std::vector<Rgba> pixels;
    bool in_use = false;
  };

  explicit Lettering(Typesetter typesetter) : typesetter_(typesetter) {}

  /// It lasts at least until the pass after the next.
  const Run& run(const TextOrder& order);
  /// Forgets what the last pass did not use.
  void begin_pass();
  std::optional<Texture> texture(std::uintptr_t id) const;

 private:
  Typesetter typesetter_;
  std::map<std::tuple<Face, float, float, bool, std::string>, Run> runs_;
  std::uintptr_t last_id_ = UINTPTR_MAX;
};

}  // namespace mandelhop
