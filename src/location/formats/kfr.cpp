#include "location/formats/kfr.hpp"

#include "base/say.hpp"
#include "location/formats/colour_lists.hpp"
#include "location/formats/keys.hpp"
#include "location/formats/kfr_formula.hpp"
#include "location/formats/orientation.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <cmath>

namespace mandelhop {
namespace {

/// Before version 2.15: a pixel is 360 / `Ratio` times as wide as it is tall, and `Rotate` is in radians.
std::optional<Error> read_old_orientation(Location& location, const Parameters& file) {
  const Result<double> radians = number_or(file, "rotate", 0);
  const Result<double> ratio = number_or(file, "ratio", 360);
  if (!radians || !ratio) {
    return radians ? ratio.error() : radians.error();
  }
  const Point turn = from_polar(1, -*radians);
  return orient_by_axes(location, turn * (*ratio > 0 ? 360 / *ratio : 1), turn * Point{0, -1});
}

/// A pixel's way from the middle, right and down, is turned by `RotateAngle`. It is then made 2^`StretchAmount` times
/// as long in the direction `StretchAngle` and as much shorter across it, and mirrored if `ImagPointsUp`.
std::optional<Error> read_orientation(Location& location, const Parameters& file) {
  if (!file.has("rotateangle") && !file.has("stretchamount") && !differs(file, "imagpointsup", 0)) {
    return read_old_orientation(location, file);
  }
  const Result<double> rotate = number_or(file, "rotateangle", 0);
  const Result<double> amount = number_or(file, "stretchamount", 0);
  const Result<double> angle = number_or(file, "stretchangle", 0);
  for (const Result<double>* number : {&rotate, &amount, &angle}) {
    if (!*number) {
      return number->error();
    }
  }
  const bool flip = !differs(file, "imagpointsup", 0);
  return orient(location, flip, {flip ? -*rotate : *rotate, std::exp2(-2 * *amount), flip ? *angle : -*angle});
}

Result<Colours> read_colours(const Parameters& file) {
  const Result<Colours> colours = parse_colour_list(file.find("colors").value_or(""));
  return colours ? with_blue_first(*colours) : colours;
}

void name_colouring_left_out(Reading& reading, const Parameters& file) {
  leave_out_if(reading, differs(file, "multicolor", 0), say("colour waves"));
  leave_out_if(reading, differs(file, "useopengl", 0), say("shader"));
  leave_out_if(reading, differs(file, "slopes", 0), say("slope shading"));
  leave_out_if(reading, differs(file, "textureenabled", 0), say("texture"));
}

Result<Reading> read_without_place(const Parameters& file) {
  if (file.has("colors")) {
    return read_kfr_palette(file);
  }
  const bool has_formula = file.has("fractaltype") || file.has("hybridformula");
  return Error{has_formula
                   ? say("This Kalles Fraktaler file is a preset: it holds a formula but no place (no Re and Im).")
                   : say("This Kalles Fraktaler file is a preset: it holds settings but no place (no Re and Im).")};
}

}  // namespace

bool looks_like_kfr(const Parameters& file) {
  constexpr std::string_view own_keys =
      "fractaltype iterdiv smoothmethod colormethod coloroffset imagpointsup rotateangle stretchamount seedr seedi "
      "factorar factorai usehybridformula slopes maxreferences";
  const bool has_centre = file.has("re") || file.has("im");
  return std::ranges::any_of(file.entries(), [&](const Parameters::Entry& entry) {
    const auto& [name, value] = entry;
    const bool is_numbers = !value.empty() && value.find_first_not_of("0123456789.,e+- \n") == std::string::npos;
    // Its `real` and `imag` weigh the bailout, and are nearly always 1.
    return is_numbers && (is_among(name, own_keys) || (name == "colors" && text::contains(value, ",")) ||
                          (has_centre && name == "ratio" && file.has("rotate")) ||
                          (has_centre && is_among(name, "real imag") && value == "1"));
  });
}

Result<Reading> read_kfr_palette(const Parameters& file) {
  const Result<Colours> colours = read_colours(file);
  if (!colours) {
    return colours.error();
  }
  Reading reading = palette_reading(say("Kalles Fraktaler file"),
                                    say("This Kalles Fraktaler file holds colours but no place."), *colours);
  name_colouring_left_out(reading, file);
  return reading;
}

Result<Reading> read_kfr(const Parameters& file) {
  if (!file.has("re") && !file.has("im")) {
    return read_without_place(file);
  }
  if (!file.has("re") || !file.has("im")) {
    return half_a_centre(file.has("re"));
  }
  for (const auto& [name, value] : file.entries()) {
    if (is_among(name, "re im") && value != file.find(name) && parse_number(value, name)) {
      return two_centres();
    }
  }
  const Result<Formula> formula = read_kfr_formula(file);
  if (!formula) {
    return formula.error();
  }
  Reading reading;
  reading.source = say("Kalles Fraktaler file");
  reading.has_zoom = file.has("zoom");
  reading.location.view.formula = *formula;
  const std::optional<Error> bad_setting = read_foreign_settings(reading, {{"re", file.find("re")},
                                                                           {"im", file.find("im")},
                                                                           {"zoom", file.find("zoom")},
                                                                           {"iterations", file.find("iterations")}});
  if (std::optional<Error> error = bad_setting ? bad_setting : read_orientation(reading.location, file)) {
    return *error;
  }
  if (!reading.has_zoom) {
    reading.remarks.emplace_back(say("No zoom was given."));
  }
  const Result<Colours> colours = read_colours(file);
  if (colours) {
    set_palette(reading, *colours);
  }
  leave_out_if(reading, file.has("colors") && !colours, say("palette (it is damaged)"));
  name_colouring_left_out(reading, file);
  leave_out_if(reading, differs(file, "real", 1) || differs(file, "imag", 1), say("shape of the bailout"));
  leave_out_if(reading, differs(file, "exponentialmap", 0), say("exponential map"));
  // A picture's comment has the program's own settings too.
  name_unused_keys(reading, file,
                   "re im zoom iterations power fractaltype usehybridformula hybridformula seedr seedi rotate "
                   "rotateangle stretchangle stretchamount imagpointsup real imag iterdiv bailout* slope* texture* "
                   "triangle* zoomsize window* image* target* animatezoom arbitrarysize autoiterations noreusecenter "
                   "jitter* radiusscale simd* glitch* exponentialmap userescaledseries useargmin*");
  return reading;
}

std::string kfr_warning(const Location& location) {
  const Formula formula = typed::tuned(location.view).formula;
  const bool has_formula = formula.rule == Rule::mandelbrot || formula.power <= 5;
  if (has_formula) {
    return "";
  }
  const Gap power{"power", formula.power};
  return formula.rule == Rule::tricorn
             ? say("Kalles Fraktaler has no tricorn of power {power}, so it may draw another set from this file.",
                   {power})
             : say("Kalles Fraktaler has no Burning Ship of power {power}, so it may draw another set from this file.",
                   {power});
}

Result<std::string> write_kfr(const Location& location, Steps limit) {
  const View view = typed::tuned(location.view);
  if (view.julia || view.typed_rule) {
    return Error{view.julia ? say("A .kfr file cannot hold a Julia set; share the link or a picture instead.")
                            : say("A .kfr file cannot hold a rule of your own; share the link or a picture instead.")};
  }
  std::string file;
  const auto add = [&](std::string_view key, const std::string& value) { file.append(key) += ": " + value + "\r\n"; };
  add("Re", view.centre.re.positional());
  add("Im", view.centre.im.positional());
  add("Zoom", text::replaced(view.zoom.scientific(), 'e', 'E'));
  add("Iterations", std::to_string(view.iterations.value_or(limit)));
  // That program lowers the power when it is given the type.
  add("FractalType", std::to_string(kfr_fractal_type(view.formula.rule)));
  add("Power", std::to_string(view.formula.power));
  // It heeds the next three only if it finds a `RotateAngle`.
  add("RotateAngle", Decimal(shown_rotation(location)).text());
  add("StretchAngle", Decimal(location.flip ? view.transform.stretch_angle : -view.transform.stretch_angle).text());
  add("StretchAmount", Decimal(-std::log2(view.transform.stretch) / 2).text());
  add("ImagPointsUp", location.flip ? "0" : "1");
  if (!location.colours.stops.empty()) {
    std::string list;
    for (const std::uint32_t colour : colours_of(location.colours.stops)) {
      for (const unsigned shift : {0U, 8U, 16U}) {
        list += std::to_string((colour >> shift) & 255U) + ",";
      }
    }
    add("Colors", list);
  }
  return file;
}

}  // namespace mandelhop
