#include "location/formats/f3_toml.hpp"

#include "base/say.hpp"
#include "location/formats/ini_files.hpp"
#include "location/formats/keys.hpp"
#include "location/formats/orientation.hpp"
#include "location/formats/recipe.hpp"
#include "location/formats/toml_values.hpp"
#include "location/limits.hpp"
#include "location/text.hpp"
#include "location/typed_setting.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace mandelhop {
namespace {

bool is_set(const Parameters& file, const std::string& name) {
  const std::string_view value = file.find(name).value_or("0");
  return value != "0" && value != "false";
}

/// The long form, such as `absx absy sqr add`. `mul` multiplies by what `store` kept, or else by the unfolded z.
Result<Recipe> recipe_from_opcodes(std::string_view opcodes) {
  const std::string words = text::replaced(opcodes, '\n', ' ') + " ";
  std::string_view rest = words;
  const auto take = [&](std::string_view word) {
    text::take_run(rest, " ");
    return text::take(rest, word);
  };
  Recipe recipe{take("absx "), take("absy "), take("negx "), take("negy "), 1};
  int stored = recipe.abs_x || recipe.abs_y || recipe.neg_x || recipe.neg_y ? 0 : 1;
  while (recipe.power <= limits::power) {
    if (take("store ")) {
      stored = recipe.power;
    } else if (take("sqr ")) {
      recipe.power *= 2;
    } else if (stored != 0 && take("mul ")) {
      recipe.power += stored;
    } else if (take("add ") && text::trimmed(rest).empty()) {
      break;
    } else {
      return not_our_formula(text::quoted(opcodes));
    }
  }
  if (const Result<int> power = parse_power(std::to_string(recipe.power)); !power) {
    return power.error();
  }
  return recipe;
}

Result<Recipe> read_recipe(const Parameters& file, const std::string& table) {
  if (const std::string_view opcodes = file.find(table + ".opcodes").value_or(""); !opcodes.empty()) {
    return recipe_from_opcodes(opcodes);
  }
  const Result<int> power = parse_power(file.find(table + ".power").value_or("2"));
  if (!power) {
    return power.error();
  }
  return Recipe{is_set(file, table + ".abs_x"), is_set(file, table + ".abs_y"), is_set(file, table + ".neg_x"),
                is_set(file, table + ".neg_y"), *power};
}

Result<Formula> read_formula(const Parameters& file) {
  std::vector<std::string> tables;
  while (file.has("formula." + std::to_string(tables.size()))) {
    tables.push_back("formula." + std::to_string(tables.size()));
  }
  if (tables.empty()) {
    tables.emplace_back("formula");
  }
  std::vector<Recipe> recipes;
  for (const std::string& table : tables) {
    const Result<Recipe> recipe = read_recipe(file, table);
    if (!recipe) {
      return recipe.error();
    }
    recipes.push_back(*recipe);
  }
  return formula_of(recipes);
}

/// Our first release wrote `reflect` the wrong way round. That program always writes its `version`, and we always
/// write a rotation.
bool is_from_our_first_release(const Parameters& file) {
  return file.has("program") && file.has("bailout.maximum_bla_steps") && file.has("transform.reflect") &&
         !file.has("version") && !file.has("transform.rotate");
}

/// A pixel's way from the middle, right and up, is mirrored if `reflect`. It is then made 2^(`stretch_amount` / 100)
/// times as long in the direction `stretch_angle` and as much shorter across it, and turned by `rotate`, which
/// `reflect` reverses.
std::optional<Error> read_orientation(Location& location, const Parameters& file) {
  const Result<double> rotate = number_or(file, "transform.rotate", 0);
  const Result<double> amount = number_or(file, "transform.stretch_amount", 0);
  const Result<double> angle = number_or(file, "transform.stretch_angle", 0);
  for (const Result<double>* number : {&rotate, &amount, &angle}) {
    if (!*number) {
      return number->error();
    }
  }
  const bool flip = is_set(file, "transform.reflect") != is_from_our_first_release(file);
  const double turn = flip ? -*rotate : *rotate;
  return orient(location, flip, {-turn, std::exp2(-*amount / 50), *angle + turn});
}

/// That program passes over a whole number where it expects a fraction.
std::string float_text(double value) {
  const std::string digits = Decimal(value).text();
  return digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

}  // namespace

bool looks_like_f3_toml(const Parameters& ini) {
  constexpr std::string_view own_keys =
      "[formula] [bailout] bailout.* transform.reflect transform.stretch_* transform.vertical_flip";
  const bool has_own_key =
      std::ranges::any_of(ini.entries(), [&](const auto& entry) { return is_among(entry.name, own_keys); });
  const bool has_foreign_place = ini.has("re") || ini.has("real") || ini.has("x");
  // DeepDrill has the same three keys, but with bare numbers and a `depth`.
  const bool has_strings =
      is_quoted(ini, "location.real") || is_quoted(ini, "location.imag") || is_quoted(ini, "location.zoom");
  return text::contains(ini.find("program").value_or(""), "fraktaler-3") || (has_own_key && !has_foreign_place) ||
         (has_strings && !ini.has("location.depth")) || text::contains(ini.find("location").value_or(""), "{");
}

Result<Reading> read_f3_toml(std::string_view text) {
  const Result<Parameters> file = toml_values(text);
  if (!file) {
    return file.error();
  }
  if (!file->has("location") && !file->has("program") && !file->has("bailout") && !file->has("formula.0")) {
    return Error{say("This .f3.toml file has no location.")};
  }
  const Result<Formula> formula = read_formula(*file);
  if (!formula) {
    return formula.error();
  }
  Reading reading;
  reading.source = say("Fraktaler 3 file");
  reading.location.view.formula = *formula;
  // What is missing takes that program's default.
  if (std::optional<Error> error =
          read_foreign_settings(reading, {{"re", file->find("location.real").value_or("0")},
                                          {"im", file->find("location.imag").value_or("0")},
                                          {"zoom", file->find("location.zoom").value_or("1")},
                                          {"iterations", file->find("bailout.iterations").value_or("1024")}})) {
    return *error;
  }
  if (std::optional<Error> error = read_orientation(reading.location, *file)) {
    return *error;
  }
  leave_out_if(reading, file->has("colour"), say("shader"));
  leave_out_if(reading, is_set(*file, "transform.exponential_map"), say("exponential map"));
  leave_out_if(reading, is_set(*file, "transform.vertical_flip"), "“transform.vertical_flip”");
  leave_out_if(reading, file->has("image.width") || file->has("image.height"), say("picture size"));
  name_unused_keys(reading, *file,
                   "location location.real location.imag location.zoom bailout.iterations bailout.maximum_* "
                   "bailout.escape_radius bailout.inscape_radius formula* transform.rotate transform.stretch_amount "
                   "transform.stretch_angle transform.exponential_map transform.vertical_flip reference.* algorithm.* "
                   "image.* render.* "
                   "newton.* opencl.*");
  return reading;
}

Result<std::string> write_f3_toml(const Location& location, Steps limit) {
  const View view = typed::tuned(location.view);
  if (view.julia || view.typed_rule) {
    return Error{view.julia
                     ? say("An .f3.toml file cannot hold a Julia set; share the link or a picture instead.")
                     : say("An .f3.toml file cannot hold a rule of your own; share the link or a picture instead.")};
  }
  std::string file;
  const auto add = [&](std::string_view key, const std::string& value) { file.append(key) += " = " + value + "\n"; };
  add("program", "\"fraktaler-3\"");
  add("location.real", '"' + view.centre.re.positional() + '"');
  add("location.imag", '"' + view.centre.im.positional() + '"');
  add("location.zoom", '"' + view.zoom.scientific() + '"');
  // That program stops at whichever of these comes first, and each defaults to 1024.
  for (const char* key : {"bailout.iterations", "bailout.maximum_reference_iterations",
                          "bailout.maximum_perturb_iterations", "bailout.maximum_bla_steps"}) {
    add(key, std::to_string(view.iterations.value_or(limit)));
  }
  const Transform& transform = view.transform;
  add("transform.reflect", location.flip ? "true" : "false");
  add("transform.rotate", float_text(-shown_rotation(location)));
  if (transform.stretch != 1) {
    add("transform.stretch_angle", float_text(transform.stretch_angle + transform.rotate));
    add("transform.stretch_amount", float_text(-50 * std::log2(transform.stretch)));
  }
  file += "\n[[formula]]\n";
  add("abs_x", view.formula.rule == Rule::burning_ship ? "true" : "false");
  add("abs_y", view.formula.rule == Rule::burning_ship ? "true" : "false");
  add("neg_y", view.formula.rule == Rule::tricorn ? "true" : "false");
  add("power", std::to_string(view.formula.power));
  return file;
}

}  // namespace mandelhop
