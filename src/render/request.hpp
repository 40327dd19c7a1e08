#pragma once

#include "math/view.hpp"
#include "render/escape_field.hpp"

#include <optional>

namespace mandelhop {

struct Request {
  View view;
  /// Of the whole picture.
  Size size;
  /// The part to compute, for pictures made in bands; the field then has the window's size. Default: all.
  std::optional<Window> window{};
  /// Moves every sample by a fraction of a pixel, for antialiasing.
  PicturePoint shift{};
  /// Also finds the period of each pixel that stays, which can take longer than the picture.
  bool find_periods = false;
  /// Off where nobody looks before the end. It is then about a tenth quicker.
  bool with_previews = true;
};

inline Window window_of(const Request& request) { return request.window.value_or(Window{{}, request.size}); }

}  // namespace mandelhop
