#pragma once

#include "base/say.hpp"
#include "explorer/ui/art.hpp"
#include "explorer/ui/box.hpp"
#include "explorer/ui/lettering.hpp"
#include "explorer/ui/mirror.hpp"
#include "explorer/ui/theme.hpp"

#include <imgui.h>

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

namespace mandelhop {

/// A box of controls: a Dear ImGui window, and a group in the mirror.
struct Group {
  std::string id;
  /// For screen readers.
  std::string label;
  Box box;
  ImVec2 padding{};
  bool scrolls = false;
};

/// What every piece of the interface draws with.
class Ui {
 public:
  explicit Ui(Typesetter typesetter) : lettering(typesetter) {}

  Theme theme;
  Art art;
  /// Measuring fills it.
  mutable Lettering lettering;
  Mirror mirror;
  Box screen;
  /// The main picture has the screen's size, but moves up to keep its middle in sight above a sheet.
  Box picture;
  /// Screen pixels to a point. A point is a CSS pixel, enlarged along with the reader's text.
  float scale = 1;
  /// The instruments then run from the right. Static, as is the cursor of Dear ImGui that `place` moves.
  static inline bool right_to_left = false;

  float px(float points) const { return std::round(points * scale); }

  void begin_pass();
  to_page::Controls end_pass();

  /// Paints a rounded sheet of paper, with its shadow, behind the groups.
  void card(const Box& box);
  /// Whether a card hid part of `box` in the last pass.
  bool under_card(const Box& box) const { return area_under_cards(box) > 0; }
  float area_under_cards(const Box& box) const;
  const Box& latest_card() const { return cards_.back(); }
  float card_rounding() const { return px(16); }

  void begin(const Group& group);
  /// Returns the height of the contents.
  float end();

  /// The open group's box.
  static Box window();
  /// The room left on the present line.
  static float width() { return ImGui::GetContentRegionAvail().x; }
  /// Takes room for the next item.
  static Box place(float width, float height);
  /// `part` of a `row` that was laid out from the left, where the reader's language wants it.
  static Box sided(const Box& row, Box part);
  /// The same for the screen. Bars, panels and cards are laid out from the left, and pass through this to be shown.
  Box sided(const Box& part) const { return sided(screen, part); }
  /// The same as `place`, but beside the last item if that also flowed and there is room.
  Box flow(float width, float height);
  static ImDrawList& pen() { return *ImGui::GetWindowDrawList(); }
  /// Beneath all groups.
  static ImDrawList& backdrop() { return *ImGui::GetBackgroundDrawList(); }

  ImVec2 measure(Face face, std::string_view text, float wrap_width = 0) const;
  /// `align` says which spot of the text lands on `at`: (0, 0) is its top left corner, (1, 1) its bottom right.
  void write(ImDrawList& list, Face face, ImVec2 at, ImVec2 align, ImU32 colour, std::string_view text,
             float wrap_width = 0) const;
  /// On one line in the middle of the box's height, in smaller letters if need be. `align` is 0 for the side where
  /// reading starts, and 1 for the other.
  void write_in(ImDrawList& list, Face face, const Box& box, float align, ImU32 colour, std::string_view text) const;

 private:
  std::vector<Box> cards_;
  std::vector<Box> last_cards_;
  ImVec2 padding_;
  /// The bottom right corner of the last item that flowed.
  ImVec2 flow_end_;
};

}  // namespace mandelhop
