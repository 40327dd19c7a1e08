#include "explorer/model/commands.hpp"
#include "explorer/panels/panels.hpp"

#include <algorithm>
#include <array>

namespace mandelhop {
namespace {

struct Line {
  std::string_view action;
  std::string_view purpose;
};

constexpr std::array mouse_lines{
    Line{"Click", "Zoom in there"},          Line{"Hold", "Fly towards the pointer"},
    Line{"Wheel", "Zoom in and out"},        Line{"Drag", "Move"},
    Line{"Shift + drag", "Zoom into a box"}, Line{"Middle-click", "Zoom out; hold to fly out"},
    Line{"Right-click", "Plant the flag"},
};

constexpr std::array touch_lines{
    Line{"Tap", "Zoom in there"}, Line{"Pinch", "Zoom in and out"}, Line{"Twist", "Turn the picture"},
    Line{"Drag", "Move"},         Line{"Hold", "Plant the flag"},   Line{"Hold + or −", "Fly in or out"},
};

void line(Ui& ui, std::string_view action, std::string_view purpose) {
  const float column = ui.px(118);
  const float room = Ui::width() - column;
  const float cap_room = column - ui.px(22);
  const ImVec2 letters = ui.measure(Face::small, action, cap_room);
  const float cap_height = letters.y + ui.px(6);
  const Box row = Ui::place(Ui::width(), std::max(ui.measure(Face::body, purpose, room).y, cap_height));
  const Box cap = Ui::sided(row, {row.x, row.y - ui.px(1), letters.x + ui.px(16), cap_height});
  Ui::pen().AddRectFilled(cap.first(), cap.last(), ui.theme.wash, ui.px(7));
  ui.write(Ui::pen(), Face::small, cap.centre(), {0.5F, 0.5F}, ui.theme.ink, action, cap_room);
  const Box words = Ui::sided(row, {row.x + column, row.y, room, row.height});
  ui.write(Ui::pen(), Face::body, words.first(), {}, ui.theme.ink, purpose, room);
  ui.mirror.add({"text", "line", row, {{"text", say(action) + ": " + say(purpose)}}});
}

}  // namespace

void help_panel(Ui& ui, Session& session) {
  paragraph(ui,
            "Every pixel is a place for the flag. It is dark if the bunny stays inside the fence, and coloured by "
            "the step at which it escapes. The best sights are along the edge.");
  heading(ui, session.page.touch ? "Touch" : "Mouse");
  using Lines = std::span<const Line>;
  for (const Line& gesture : session.page.touch ? Lines(touch_lines) : Lines(mouse_lines)) {
    line(ui, gesture.action, gesture.purpose);
  }
  note(ui, "You can also paste or drop a link, a saved picture, or another program’s place or palette.");
  heading(ui, "Keyboard");
  for (const Shortcut& shortcut : shortcuts()) {
    line(ui, shortcut.keys_shown, shortcut.purpose);
  }
}

}  // namespace mandelhop
