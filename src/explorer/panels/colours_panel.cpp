#include "base/say.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/panels/panels.hpp"
#include "explorer/panels/shelves.hpp"
#include "explorer/ui/colour_strip.hpp"

#include <array>
#include <cmath>
#include <string>
#include <utility>

namespace mandelhop {
namespace {

constexpr std::array<std::string_view, 4> mode_labels{"Bands", "Smooth", "Relief", "Period"};
constexpr std::array<std::string_view, 4> mode_notes{
    "One flat colour for each escape step.",
    "The escape step, blended so that no bands show.",
    "Lit like a landscape, by the estimated distance to the set.",
    "Inside the set, one colour for each length of the bunny’s cycle.",
};

bool swatch(Ui& ui, const std::string& title, const ColourSettings& colours, bool chosen, float width) {
  const Box box = ui.flow(width, ui.px(54));
  Ui::pen().AddRectFilled(box.first(), box.last(), chosen ? ui.theme.accent : ui.theme.wash, ui.px(12));
  draw_colour_strip({box.x + ui.px(13), box.y + ui.px(6), box.width - ui.px(26), ui.px(20)}, ui.px(7), colours);
  const Box caption{box.x, box.bottom() - ui.px(23), box.width, ui.px(18)};
  ui.write_in(Ui::pen(), Face::small, caption.narrowed(ui.px(5)), 0.5F, chosen ? ui.theme.on_accent : ui.theme.ink,
              title);
  return ui.mirror.add({"button", title, box, {{"aria-label", title}, {"aria-pressed", truth(chosen)}}}).has_value();
}

void palette_list(Ui& ui, Session& session) {
  Instruments& instruments = session.instruments;
  Location next = session.navigator.location();
  ColourChoice& colours = next.colours;
  const Palette* const named = colour_settings(colours).palette;
  const bool is_own = !colours.stops.empty();
  const float width = std::floor((Ui::width() - ui.px(6)) / 2);
  for (const Palette& palette : palettes()) {
    if (swatch(ui, std::string(palette.title), {.palette = &palette}, !is_own && &palette == named, width)) {
      colours.palette = &palette == palettes().data() ? "" : palette.name;
      instruments.set_aside = is_own ? std::exchange(colours.stops, {}) : instruments.set_aside;
    }
  }
  const Stops own = is_own ? colours.stops : instruments.set_aside;
  if (swatch(ui, "Your own…", {.palette = named, .stops = own}, is_own, width)) {
    colours.stops = own.empty() ? stops_of(*named) : own;
    instruments.panel = PanelId::palette;
  }
  if (const auto stops = saved_palettes(ui, session)) {
    colours.stops = *stops;
  }
  if (colours != session.navigator.location().colours) {
    session.navigator.go(next, Motion::jump);
  }
}

/// True if the reader has just changed it. The angle is shown as it is seen, which a flip mirrors.
bool light_sliders(Ui& ui, Light& light, bool flipped) {
  const auto as_seen = [flipped](double angle) {
    return std::fmod(std::fmod(flipped ? -angle : angle, 360) + 360, 360);
  };
  const double seen = as_seen(light.angle);
  const auto angle = slider(ui, {"Angle of the light", 0, 355, 5, seen, std::to_string(std::lround(seen)) + "°"});
  const auto strength = slider(ui, {"Strength of the light", 0, 2, 0.05, light.strength, percent_text(light.strength)});
  light = {angle ? as_seen(*angle) : light.angle, strength.value_or(light.strength)};
  return angle || strength;
}

}  // namespace

void colours_panel(Ui& ui, Session& session) {
  Location next = session.navigator.location();
  const ColourSettings settings = colour_settings(next.colours);
  const auto apply = [&](Record record) { session.navigator.go(next, Motion::jump, record); };

  const auto mode = static_cast<std::size_t>(settings.mode);
  if (const auto picked = choice(ui, mode_labels, mode)) {
    next.colours.mode = colour_mode_names.at(*picked);
    apply(Record::step);
  }
  note(ui, mode_notes.at(mode));
  if (settings.mode == ColourMode::distance && light_sliders(ui, next.colours.light, next.flip)) {
    apply(Record::stroke);
  }

  heading(ui, "Palette");
  palette_list(ui, session);

  Ui::place(1, ui.px(2));
  const std::string density = as_written_here(Decimal(WideFloat(settings.density), 2).text()) + "×";
  if (const auto doublings = slider(ui, {"Density", -4, 5, 0.1, std::log2(settings.density), density})) {
    next.colours.density = Decimal(WideFloat(std::exp2(*doublings)), 3).to_double();
    apply(Record::stroke);
  }
  const double offset = settings.offset == 1 ? 1 : settings.offset - std::floor(settings.offset);
  if (const auto laps = slider(ui, {"Offset", 0, 1, 0.01, offset, percent_text(offset)})) {
    next.colours.offset = *laps;
    apply(Record::stroke);
  }
  toggle(ui, "Smooth the edges while resting", session.instruments.antialias);
  if (button(ui, "Reset the colours", next.colours == ColourChoice{} ? Emphasis::disabled : Emphasis::plain)) {
    next.colours = {};
    apply(Record::step);
  }
}

}  // namespace mandelhop
