#include "location/formats/kfr_formula.hpp"

#include "base/say.hpp"
#include "location/formats/keys.hpp"
#include "location/formats/recipe.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"
#include "location/typed_setting.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace mandelhop {
namespace {

struct Family {
  int first_type;
  std::string_view name;
  /// Set if its members are the Burning Ship of this power with other folds.
  int power = 0;
};

/// Each runs up to the next.
constexpr std::array<Family, 27> families{{{2, "Buffalo"},
                                           {3, "Celtic"},
                                           {5, "Mandelbar Celtic"},
                                           {6, "Perpendicular Mandelbrot"},
                                           {7, "Perpendicular Burning Ship"},
                                           {8, "Perpendicular Celtic"},
                                           {9, "Perpendicular Buffalo"},
                                           {10, "", 3},
                                           {15, "", 4},
                                           {27, "", 5},
                                           {33, "SimonBrot"},
                                           {34, "Quasi Perpendicular, Heart", 4},
                                           {40, "SimonBrot"},
                                           {41, "HPDZ Buffalo"},
                                           {42, "TheRedshiftRider"},
                                           {51, "SimonBrot"},
                                           {52, "General Quadratic"},
                                           {54, "Mothbrot"},
                                           {69, "Abs General Quadratic"},
                                           {71, "Omnibrot"},
                                           {72, "Hidden Mandelbrot"},
                                           {74, "Polarbrot"},
                                           {75, "Mandelbrot Variation"},
                                           {80, "Simon 0139-C"},
                                           {84, ""},
                                           {97, "Nova"},
                                           {103, ""}}};

Error not_our_type(std::int64_t type) {
  Family family{};
  for (const Family& next : families) {
    family = next.first_type <= type ? next : family;
  }
  const std::string name =
      "FractalType " + std::to_string(type) + (family.name.empty() ? "" : " (" + std::string(family.name) + ")");
  if (family.power == 0) {
    return not_our_formula(name);
  }
  return {
      say("This file uses the formula {name}, of power {power} and with other folds than the Burning Ship's, which "
          "Mandelhop does not have.",
          {{"name", name}, {"power", family.power}})};
}

/// `repeats|abs_x,abs_y,neg_x,neg_y,power,1,0;0,0,0,0,0,0,0;0`: one line, whose factor is 1 and whose second term,
/// added or subtracted, is 0. Nothing else comes to one of our rules.
std::optional<Recipe> recipe_of(std::string_view stanza) {
  text::take_until(stanza, '|');
  const auto take_flag = [&] { return text::take_until(stanza, ',') != "0"; };
  Recipe recipe{take_flag(), take_flag(), take_flag(), take_flag()};
  const Result<int> power = parse_power(text::take_until(stanza, ','));
  const bool plain = text::take_until(stanza, ';') == "1,0" && text::take_until(stanza, ';').ends_with(",0,0,0");
  if (!power || !plain || (stanza != "0" && stanza != "1")) {
    return std::nullopt;
  }
  recipe.power = *power;
  return recipe;
}

/// `loop_start/stanza/stanza…`
Result<Formula> read_hybrid(std::string_view hybrid) {
  const Error refusal{say("This file uses the hybrid formula {text}, which Mandelhop does not have.",
                          {{"text", text::quoted(hybrid)}})};
  std::vector<Recipe> recipes;
  for (text::take_until(hybrid, '/'); !hybrid.empty();) {
    const std::optional<Recipe> recipe = recipe_of(text::take_until(hybrid, '/'));
    if (!recipe) {
      return refusal;
    }
    recipes.push_back(*recipe);
  }
  return recipes.empty() ? refusal : formula_of(recipes);
}

}  // namespace

int kfr_fractal_type(Rule rule) {
  constexpr int mandelbar = 4;
  return rule == Rule::tricorn ? mandelbar : static_cast<int>(rule == Rule::burning_ship);
}

Result<Formula> read_kfr_formula(const Parameters& file) {
  if (differs(file, "seedr", 0) || differs(file, "seedi", 0)) {
    return Error{
        say("This file uses a formula with a seed other than 0 (SeedR, SeedI), which Mandelhop does not have.")};
  }
  if (differs(file, "usehybridformula", 0)) {
    return read_hybrid(file.find("hybridformula").value_or(""));
  }
  const Result<std::int64_t> type = parse_whole(file.find("fractaltype").value_or("0"), "FractalType", 0, 1'000'000);
  if (!type) {
    return type.error();
  }
  for (const Rule rule : {Rule::mandelbrot, Rule::burning_ship, Rule::tricorn}) {
    if (kfr_fractal_type(rule) == *type) {
      const Result<int> power = parse_power(file.find("power").value_or("2"));
      return power ? Result<Formula>(Formula{rule, *power}) : power.error();
    }
  }
  return not_our_type(*type);
}

}  // namespace mandelhop
