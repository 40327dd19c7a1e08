#include "location/location.hpp"

#include "base/say.hpp"

namespace mandelhop {

double shown_rotation(const Location& location) {
  return location.flip ? -location.view.transform.rotate : location.view.transform.rotate;
}

void set_shown_rotation(Location& location, double degrees) {
  location.view.transform.rotate = location.flip ? -degrees : degrees;
}

std::string left_out_note(const Reading& reading) {
  std::string list;
  for (const std::string& setting : reading.left_out) {
    // Translators: this joins the items of a list.
    list = list.empty() ? setting : say("{list}, {item}", {{"list", list}, {"item", setting}});
  }
  std::string note;
  for (const std::string& remark : reading.remarks) {
    note += (note.empty() ? "" : " ") + remark;
  }
  return list.empty() ? note
                      : note + (note.empty() ? "" : " ") +
                            say("Left out of this {source}: {list}.", {{"source", reading.source}, {"list", list}});
}

}  // namespace mandelhop
