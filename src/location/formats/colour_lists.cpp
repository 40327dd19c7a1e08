#include "location/formats/colour_lists.hpp"

#include "base/say.hpp"
#include "location/formats/keys.hpp"
#include "location/stops.hpp"
#include "location/text.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace mandelhop {
namespace {

/// Kalles Fraktaler's limit is 1024.
constexpr std::size_t most_colours = 4096;

Error too_many_colours() { return {say("The palette is past the limit of 4,096 colours.")}; }

/// Removes three numbers from 0 to 255. Some files have 256 for the most.
std::optional<std::uint32_t> take_colour(std::string_view& text, std::string_view separators) {
  std::uint32_t colour = 0;
  for (int channel = 0; channel < 3; ++channel) {
    text::take_run(text, separators);
    const std::string_view digits = text::take_run(text, "0123456789");
    std::uint32_t value = 0;
    for (const char digit : digits.substr(0, 4)) {
      value = value * 10 + static_cast<std::uint32_t>(digit - '0');
    }
    if (digits.empty() || digits.size() > 3 || value > 256 || text.starts_with('.')) {
      return std::nullopt;
    }
    colour = colour << 8U | std::min(value, 255U);
  }
  return colour;
}

double level(std::uint32_t colour, unsigned shift) { return (colour >> shift) & 255U; }

double difference(std::uint32_t a, std::uint32_t b) {
  const auto apart = [&](unsigned shift) { return std::abs(level(a, shift) - level(b, shift)); };
  return std::max({apart(16), apart(8), apart(0)});
}

struct Miss {
  std::size_t index = 0;
  double levels = 0;
};

/// The colour that is farthest from the blend of the kept ones on either side. The last of `kept` closes the loop.
Miss worst_miss(std::span<const std::uint32_t> colours, std::span<const std::size_t> kept) {
  Miss worst;
  for (std::size_t k = 0; k + 1 < kept.size(); ++k) {
    for (std::size_t i = kept[k] + 1; i < kept[k + 1]; ++i) {
      const double share = static_cast<double>(i - kept[k]) / static_cast<double>(kept[k + 1] - kept[k]);
      const double levels =
          difference(colours[i], blend_colours(colours[kept[k]], colours[kept[k + 1] % colours.size()], share));
      worst = levels > worst.levels ? Miss{i, levels} : worst;
    }
  }
  return worst;
}

bool is_remark(std::string_view line) { return line.empty() || line.find_first_of("#;`") == 0; }

}  // namespace

Result<Colours> parse_colour_list(std::string_view list) {
  constexpr std::string_view separators = ", \n[]";
  Colours colours;
  for (text::take_run(list, separators); !list.empty(); text::take_run(list, separators)) {
    const std::string_view from_here = list;
    const std::optional<std::uint32_t> colour = take_colour(list, separators);
    if (!colour) {
      return Error{say("Colour {n} of the palette, {text}, is not three numbers from 0 to 255.",
                       {{"n", std::to_string(colours.size() + 1)}, {"text", text::quoted(from_here)}})};
    }
    if (colours.size() == most_colours) {
      return too_many_colours();
    }
    colours.push_back(*colour);
  }
  return colours.empty() ? Result<Colours>(Error{say("The palette has no colours.")}) : colours;
}

std::uint32_t blend_colours(std::uint32_t from, std::uint32_t to, double share) {
  std::uint32_t colour = 0;
  for (const unsigned shift : {16U, 8U, 0U}) {
    colour |= static_cast<std::uint32_t>(std::lround(std::lerp(level(from, shift), level(to, shift), share))) << shift;
  }
  return colour;
}

Colours with_blue_first(Colours colours) {
  for (std::uint32_t& colour : colours) {
    colour = (colour & 0xFFU) << 16U | (colour & 0xFF00U) | colour >> 16U;
  }
  return colours;
}

void set_palette(Reading& reading, std::span<const std::uint32_t> colours) {
  constexpr std::size_t easy_to_edit = 32;
  // Fractint's levels come in steps of 4.
  constexpr double unseen_levels = 5;
  std::vector<ColourStop>& stops = reading.location.colours.stops;
  if (colours.size() <= easy_to_edit) {
    stops = colours.size() == 1 ? evenly_spaced(Colours(2, colours[0])) : evenly_spaced(colours);
    return;
  }
  // Douglas and Peucker's way to simplify a line.
  std::vector<std::size_t> kept{0, colours.size() / 2, colours.size()};
  Miss miss = worst_miss(colours, kept);
  for (; miss.levels > unseen_levels && kept.size() <= most_colour_stops; miss = worst_miss(colours, kept)) {
    kept.insert(std::ranges::upper_bound(kept, miss.index), miss.index);
  }
  kept.pop_back();
  stops.clear();
  for (const std::size_t i : kept) {
    stops.push_back({rounded_position(static_cast<double>(i) / static_cast<double>(colours.size())), colours[i]});
  }
  if (miss.levels > unseen_levels) {
    reading.remarks.push_back(
        say("Of the palette's {n} colours, {most} were kept, which is the limit.",
            {{"n", std::to_string(colours.size())}, {"most", std::to_string(most_colour_stops)}}));
  }
}

Reading palette_reading(std::string source, std::string remark, std::span<const std::uint32_t> colours) {
  Reading reading;
  reading.remarks.push_back(std::move(remark));
  reading.source = std::move(source);
  reading.palette_only = true;
  reading.has_zoom = false;
  set_palette(reading, colours);
  return reading;
}

Colours colours_of(std::span<const ColourStop> stops) {
  Colours colours;
  for (const ColourStop& stop : stops) {
    colours.push_back(stop.colour);
  }
  if (std::ranges::equal(stops, evenly_spaced(colours))) {
    return colours;
  }
  colours.resize(512);
  for (std::size_t i = 0; i < colours.size(); ++i) {
    const double position = static_cast<double>(i) / static_cast<double>(colours.size());
    const auto next = std::ranges::upper_bound(stops, position, {}, &ColourStop::position);
    const ColourStop from =
        next == stops.begin() ? ColourStop{stops.back().position - 1, stops.back().colour} : *(next - 1);
    const ColourStop to = next == stops.end() ? ColourStop{stops.front().position + 1, stops.front().colour} : *next;
    colours[i] = blend_colours(from.colour, to.colour, (position - from.position) / (to.position - from.position));
  }
  return colours;
}

bool looks_like_map(std::string_view text) {
  constexpr int most_title_lines = 5;
  int colours = 0;
  int others = 0;
  while (!text.empty()) {
    std::string_view line = text::trimmed(text::take_until(text, '\n'));
    if (!is_remark(line)) {
      ++(take_colour(line, " ") ? colours : others);
    }
  }
  return colours >= 2 && others <= std::min(colours, most_title_lines + colours / 2);
}

Result<Reading> read_map(std::string_view text) {
  Colours colours;
  // Words may stand above and below the colours, but not among them.
  std::string_view stray;
  int stray_number = 0;
  bool has_256 = false;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text::trimmed(text::take_until(text, '\n'));
    std::string_view rest = line;
    const std::optional<std::uint32_t> colour = take_colour(rest, " ");
    if (!colour && stray.empty() && !colours.empty() && !is_remark(line)) {
      stray = line;
      stray_number = number;
    }
    if (!stray.empty() && !line.empty() &&
        (colour || line.find_first_not_of("0123456789 .-") == std::string_view::npos)) {
      return Error{say("Line {n} of the palette, {text}, is not three numbers from 0 to 255.",
                       {{"n", std::to_string(stray_number)}, {"text", text::quoted(stray)}})};
    }
    if (colour && colours.size() == most_colours) {
      return too_many_colours();
    }
    if (colour) {
      colours.push_back(*colour);
      has_256 = has_256 || text::contains(line.substr(0, line.size() - rest.size()), "256");
    }
  }
  // Fractint keeps the first of its 256 colours for the inside.
  Reading reading = palette_reading(say("palette file"), say("This palette file holds colours but no place."),
                                    std::span(colours).subspan(colours.size() == 256 ? 1 : 0));
  if (has_256) {
    reading.remarks.emplace_back(say("A level of 256 was taken as 255."));
  }
  leave_out_if(reading, !stray.empty(), say("all from the line {text} on", {{"text", text::quoted(stray)}}));
  return reading;
}

}  // namespace mandelhop
