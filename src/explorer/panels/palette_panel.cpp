#include "explorer/messages/opening.hpp"
#include "explorer/panels/palette_strip.hpp"
#include "explorer/panels/panels.hpp"
#include "explorer/ui/colour_strip.hpp"
#include "location/stops.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>

namespace mandelhop {
namespace {

void colour_button(Ui& ui, PaletteDraft& draft) {
  const std::string label = "Change it…";
  ColourStop& stop = draft.stops[draft.chosen];
  const Box box = ui.flow(ui.measure(Face::body, label).x + ui.px(54), ui.px(40));
  const Box patch = Ui::sided(box, {box.x + ui.px(8), box.y + ui.px(8), ui.px(24), ui.px(24)});
  const Box words = Ui::sided(box, {box.x + ui.px(41), box.y, box.width - ui.px(47), box.height});
  Ui::pen().AddRectFilled(box.first(), box.last(), ui.theme.wash, ui.px(12));
  Ui::pen().AddRectFilled(patch.first(), patch.last(), packed(rgba_of(stop.colour)), ui.px(7));
  Ui::pen().AddRect(patch.first(), patch.last(), ui.theme.quiet_ink, ui.px(7));
  ui.write_in(Ui::pen(), Face::body, words, 0, ui.theme.ink, label);

  const ColourStop alone{0, stop.colour};
  const std::string value = "#" + stops_text({&alone, 1});
  if (const auto picked = ui.mirror.add({"colour", "colour", box, {{"aria-label", "Change it"}, {"value", value}}})) {
    stop.colour = static_cast<std::uint32_t>(std::strtoul(picked->c_str(), nullptr, 16)) & 0xffffffU;
    draft.record = Record::stroke;
  }
}

}  // namespace

void palette_panel(Ui& ui, Session& session) {
  Location next = session.navigator.location();
  if (next.colours.stops.empty()) {  // An undo or a link has taken them away.
    session.instruments.panel = PanelId::colours;
    return;
  }
  PaletteDraft draft{next.colours.stops, session.instruments.stop};
  draft.chosen = std::min(draft.chosen, draft.stops.size() - 1);
  const bool has_room = draft.stops.size() < most_colour_stops;

  palette_strip(ui, draft, session.instruments.palette_part);
  colour_button(ui, draft);
  if (button(ui, "Add", has_room ? Emphasis::plain : Emphasis::disabled)) {
    draft.chosen = add_stop_after(draft.stops, draft.chosen);
  }
  if (button(ui, "Remove", draft.stops.size() > fewest_colour_stops ? Emphasis::plain : Emphasis::disabled)) {
    draft.chosen = remove_stop(draft.stops, draft.chosen);
  }
  note(ui, has_room ? "Drag a colour along the strip, or press the strip to add one."
                    : say("A palette holds {most} colours at most.", {{"most", most_colour_stops}}));
  if (const auto name = text_field(ui, {"Palette name", "Save", "", "Name it, to keep it", 1, true})) {
    session.send(to_page::AddPalette{stops_text(draft.stops), *name});
  }
  if (button(ui, "Done", Emphasis::strong)) {
    session.instruments.panel = PanelId::colours;
  }
  if (button(ui, "Start again")) {
    draft.stops = stops_of(*colour_settings(next.colours).palette);
  }
  if (button(ui, "From a file…")) {
    session.send(to_page::ChooseFile{true});
  }
  if (draft.stops != next.colours.stops) {
    next.colours.stops = draft.stops;
    session.navigator.go(next, Motion::jump, draft.record);
  }
}

}  // namespace mandelhop
