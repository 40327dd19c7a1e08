#include "location/formats/recipe.hpp"

#include "base/say.hpp"
#include "location/text.hpp"

#include <string>

namespace mandelhop {
namespace {

Result<Formula> formula_of_one(const Recipe& recipe) {
  // An even power cannot tell z from −z, so negating x is then the same as negating y.
  const bool same_up_to_sign = !recipe.neg_x || recipe.power % 2 == 0;
  const bool mirrored = recipe.neg_x != recipe.neg_y;
  if (same_up_to_sign && !recipe.abs_x && !recipe.abs_y) {
    return Formula{mirrored ? Rule::tricorn : Rule::mandelbrot, recipe.power};
  }
  if (same_up_to_sign && recipe.abs_x && recipe.abs_y && !mirrored) {
    return Formula{Rule::burning_ship, recipe.power};
  }
  const std::string keys = std::string(recipe.abs_x ? "abs_x, " : "") + (recipe.abs_y ? "abs_y, " : "") +
                           (recipe.neg_x ? "neg_x, " : "") + (recipe.neg_y ? "neg_y, " : "");
  // Translators: {keys} are names from the file, such as “abs_x, neg_y”.
  return Error{say("This file uses a formula of power {power} with the folds {keys}, which Mandelhop does not have.",
                   {{"power", recipe.power}, {"keys", text::quoted(keys.substr(0, keys.size() - 2))}})};
}

}  // namespace

Result<Formula> formula_of(std::span<const Recipe> recipes) {
  Result<Formula> first = formula_of_one(recipes.front());
  for (const Recipe& recipe : recipes.subspan(1)) {
    if (const Result<Formula> next = formula_of_one(recipe); !first || !next || *next != *first) {
      return Error{say("This file uses a hybrid of {n} formulas, which Mandelhop does not have.",
                       {{"n", std::to_string(recipes.size())}})};
    }
  }
  return first;
}

}  // namespace mandelhop
