#include "location/formats/ini_files.hpp"

#include "base/say.hpp"
#include "location/formats/colour_lists.hpp"
#include "location/formats/keys.hpp"
#include "location/formats/orientation.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"

#include <algorithm>
#include <array>

namespace mandelhop {
namespace {

constexpr std::string_view key_characters = "abcdefghijklmnopqrstuvwxyz0123456789_.";
constexpr std::size_t longest_key = 64;

/// Removes `key =`, or another of the marks. Empty if the text does not begin so.
std::string_view take_key(std::string_view& text, std::string_view marks = "=") {
  const std::string_view key = text::take_run(text, key_characters);
  text::take_run(text, " ");
  return key.size() <= longest_key && text::take_run(text, marks).size() == 1 ? key : std::string_view();
}

/// The name in `[name]` or `[[name]]`. Empty if the text does not begin so.
std::string_view section_at(std::string_view text) {
  const bool opens = text.starts_with('[');
  text::take_run(text, "[ ");
  const std::string_view name = text::take_run(text, key_characters);
  text::take_run(text, " ");
  const bool is_name = !name.empty() && name.size() <= longest_key && text::is_letter(name.front());
  return opens && is_name && text.starts_with(']') ? name : std::string_view();
}

Parameters unquoted(const Parameters& ini) {
  Parameters values;
  for (const auto& [name, value] : ini.entries()) {
    values.add(name, text::without(value, "\"'"));
  }
  return values;
}

bool has_any(const Parameters& ini, std::string_view keys) {
  return std::ranges::any_of(ini.entries(), [&](const auto& entry) { return is_among(entry.name, keys); });
}

/// Both programs' files always have these, so a file without one was probably cut short.
void name_missing(Reading& reading, const Parameters& file, std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) {
    if (!file.has(key)) {
      reading.remarks.push_back(
          say("There is no {text}, so that program's default was used.", {{"text", text::quoted(key)}}));
    }
  }
}

}  // namespace

Parameters ini_values(std::string_view lowered) {
  Parameters values;
  std::string section;
  const auto take_line = [&] {
    const std::string_view line = text::take_until(lowered, '\n');
    return text::trimmed(line.substr(0, line.find('#')));
  };
  while (!lowered.empty()) {
    std::string_view line = take_line();
    if (const std::string_view name = section_at(line); !name.empty()) {
      section = std::string(name) + ".";
      values.add("[" + std::string(name) + "]", "");
    } else if (const std::string_view key = take_key(line); !key.empty()) {
      std::string value(text::trimmed(line));
      while (value.starts_with('[') && !text::contains(line, "]") && !lowered.empty()) {
        line = take_line();
        value.append(" ").append(line);
      }
      values.add(section + std::string(key), value);
    }
  }
  return values;
}

Parameters kfr_values(std::string_view lines) {
  Parameters values;
  while (!lines.empty()) {
    std::string_view line = text::trimmed(text::take_until(lines, '\n'));
    const std::string_view key = take_key(line, "=:");
    std::string value(line.substr(0, key == "colors" ? line.size() : line.find_last_not_of(",;") + 1));
    // Only these go on over lines of digits, so that a date below `iterations: 500` does not.
    while (is_among(key, "re im zoom colors") && lines.find_first_not_of("0123456789 .,e+-\\") >= lines.find('\n') &&
           !lines.empty()) {
      value.append(key == "colors" ? "" : "\n").append(text::trimmed(text::take_until(lines, '\n')));
    }
    if (!key.empty()) {
      values.add(key, value);
    }
  }
  return values;
}

std::string with_ini_lines(std::string_view lowered) {
  std::string result(lowered);
  if (text::contains(lowered, "\n") || text::contains(lowered, "{")) {
    return result;
  }
  for (std::size_t i = 1; i + 1 < result.size(); ++i) {
    std::string_view next = lowered.substr(i + 1, longest_key);
    if (result[i] == ' ' && (result[i - 1] == '\\' || !section_at(next).empty() ||
                             (text::is_letter(next.front()) && !take_key(next, "=:").empty()))) {
      result[i] = '\n';
    }
  }
  return result;
}

bool is_quoted(const Parameters& ini, std::string_view key) {
  return ini.find(key).value_or("").find_first_of("\"'") == 0;
}

bool looks_like_deepdrill(const Parameters& ini) { return has_any(ini, "location.real location.imag location.depth"); }

Result<Reading> read_deepdrill(const Parameters& ini) {
  const Parameters file = unquoted(ini);
  Reading reading;
  reading.source = say("DeepDrill file");
  // What is missing takes that program's default.
  if (std::optional<Error> error =
          read_foreign_settings(reading, {{"re", file.find("location.real").value_or("0")},
                                          {"im", file.find("location.imag").value_or("0")},
                                          {"zoom", file.find("location.zoom").value_or("1")},
                                          {"iterations", file.find("location.depth").value_or("800")}})) {
    return *error;
  }
  name_missing(reading, file, {"location.real", "location.imag", "location.zoom", "location.depth"});
  leave_out_if(reading, file.has("palette.image"), say("palette"));
  leave_out_if(reading, file.has("texture.image"), say("texture"));
  leave_out_if(reading, file.has("lighting.enable"), say("lighting"));
  name_unused_keys(reading, file,
                   "[* location.real location.imag location.zoom location.depth location.escape image.* map.* "
                   "palette.* texture.*");
  return reading;
}

bool looks_like_rust_fractal(const Parameters& ini) {
  const bool has_own_key = has_any(ini, "palette_iteration_span approximation_order glitch_percentage fractal_power");
  const bool has_place = ini.has("real") && ini.has("imag");
  const bool has_palette = ini.find("palette").value_or("").starts_with('[');
  return has_place ? has_own_key || (is_quoted(ini, "real") && ini.find("real")->back() != ',')
                   : has_palette && !has_any(ini, "re im x y real imag");
}

Result<Reading> read_rust_fractal(const Parameters& ini) {
  const Parameters file = unquoted(ini);
  Result<Colours> colours = parse_colour_list(file.find("palette").value_or(""));
  if (colours && colours->size() > 2 && colours->front() == colours->back()) {
    colours->pop_back();
  }
  if (!file.has("real")) {
    return colours ? Result<Reading>(palette_reading(
                         say("rust-fractal file"), say("This rust-fractal file holds colours but no place."), *colours))
                   : colours.error();
  }
  Reading reading;
  reading.source = say("rust-fractal file");
  if (std::optional<Error> error =
          read_foreign_settings(reading, {{"re", file.find("real")},
                                          {"im", file.find("imag")},
                                          {"zoom", file.find("zoom").value_or("1")},
                                          {"iterations", file.find("iterations").value_or("1000")},
                                          {"formula", file.find("fractal_type")},
                                          {"power", file.find("fractal_power")}})) {
    return *error;
  }
  // A pixel's way from the middle, right and down, is turned by `rotate` to give its way in the plane.
  const Result<double> rotate = number_or(file, "rotate", 0);
  if (std::optional<Error> error = rotate ? orient(reading.location, true, {.rotate = -*rotate}) : rotate.error()) {
    return *error;
  }
  if (colours) {
    set_palette(reading, *colours);
  }
  name_missing(reading, file, {"zoom", "iterations"});
  leave_out_if(reading, file.has("palette") && !colours, say("palette"));
  name_unused_keys(reading, file,
                   "real imag zoom iterations rotate fractal_type fractal_power image_* palette_* zoom_scale "
                   "auto_adjust_iterations valid_iteration_* remove_centre stripe_scale coloring_type glitch_*");
  return reading;
}

Result<Reading> read_gnofract(const Parameters& ini, Size picture) {
  const std::string_view function = ini.find("function.function").value_or("mandelbrot");
  std::string_view name = function;
  const bool is_cubic = name == "cubic burning ship" && text::take(name, "cubic ");
  if (name != "mandelbrot" && name != "burning ship") {
    return not_our_formula("Gnofract 4D", function);
  }
  // Its z and w are the start, and these angles turn the picture out of the plane of c.
  if (std::ranges::any_of(std::array{"z", "w", "xz", "xw", "yz", "yw"},
                          [&](auto key) { return differs(ini, key, 0); })) {
    return Error{
        say("This Gnofract 4D file shows a Julia set or another slice of its four dimensions, which Mandelhop does not "
            "read.")};
  }
  Reading reading;
  reading.source = say("Gnofract 4D file");
  const Result<Decimal> width = parse_length(ini.find("size").value_or("4"), "size");
  const Result<Decimal> zoom = width ? zoom_for_width(*width, picture) : width;
  if (std::optional<Error> error = !zoom ? zoom.error()
                                         : read_foreign_settings(reading, {{"re", ini.find("x").value_or("0")},
                                                                           {"im", ini.find("y").value_or("0")},
                                                                           {"iterations", ini.find("maxiter")},
                                                                           {"formula", name},
                                                                           {"power", is_cubic ? "3" : "2"}})) {
    return *error;
  }
  reading.location.view.zoom = *zoom;
  reading.location.flip = differs(ini, "yflip", 0) || ini.find("version").value_or("").starts_with("1.");
  leave_out_if(reading, differs(ini, "xy", 0), say("rotation (xy)"));
  leave_out_if(reading, ini.has("[colors]") || ini.has("[colorizer]"), say("palette"));
  name_unused_keys(reading, ini, "x y z size maxiter yflip function.formula* inner.* outer.* colors.* colorizer.*");
  return reading;
}

}  // namespace mandelhop
