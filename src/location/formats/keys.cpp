#include "location/formats/keys.hpp"

#include "base/say.hpp"
#include "location/limits.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"

#include <algorithm>
#include <vector>

namespace mandelhop {
namespace {

bool could_change_the_view(std::string_view key) {
  constexpr std::string_view short_words = "re im x y z c r cx cy cr ci mag pos lat lon lng span type view rule";
  constexpr std::string_view stems =
      "real imag cent coord position location point corner xmin xmax ymin ymax zoom magn radius diameter scale width "
      "height size depth iter limit steps dwell rotat angle skew stretch flip mirror julia seed power exponent formula "
      "fractal";
  for (std::string_view rest = stems; !rest.empty();) {
    const std::string_view stem = text::take_until(rest, ' ');
    const std::size_t at = key.find(stem);
    if (at != std::string_view::npos && !key.substr(at).starts_with("image")) {
      return true;
    }
  }
  while (!key.empty()) {
    const std::string_view word = text::take_run(key, text::small_letters);
    if (!word.empty() && is_among(word, short_words)) {
      return true;
    }
    key.remove_prefix(key.empty() ? 0 : 1);
  }
  return false;
}

}  // namespace

bool is_among(std::string_view name, std::string_view list) {
  while (!list.empty()) {
    const std::string_view entry = text::take_until(list, ' ');
    if (entry.ends_with('*') ? name.starts_with(entry.substr(0, entry.size() - 1)) : name == entry) {
      return true;
    }
  }
  return false;
}

void name_unused_keys(Reading& reading, const Parameters& file, std::string_view known) {
  constexpr std::size_t most_named = 6;
  std::vector<std::string> names;
  for (const auto& [name, value] : file.entries()) {
    const bool is_known = is_among(name, known);
    if (!value.empty() && could_change_the_view(name) && (!is_known || value != file.find(name))) {
      const std::string named = is_known ? say("an earlier {key}", {{"key", text::quoted(name)}}) : text::quoted(name);
      if (std::ranges::find(names, named) == names.end()) {
        names.push_back(named);
      }
    }
  }
  if (names.size() > most_named + 1) {
    names[most_named] = say("{n} more such keys", {{"n", names.size() - most_named}});
    names.resize(most_named + 1);
  }
  reading.left_out.insert(reading.left_out.begin(), names.begin(), names.end());
  leave_out_if(reading, file.is_full(), say("all after the first 1,000 keys"));
}

std::optional<Error> read_foreign_settings(Reading& reading, std::initializer_list<Setting> settings) {
  for (const Setting& setting : settings) {
    std::optional<Error> error = apply_settings(reading.location, {setting});
    // It is spelled as a zoom may be, and may be as large.
    const Result<Decimal> steps =
        error && setting.name == "iterations" ? parse_zoom(setting.value.value_or("")) : Error{};
    if (steps && steps->to_double() > limits::iterations) {
      reading.location.view.iterations = limits::iterations;
      reading.remarks.emplace_back(
          say("The step limit was brought down to 2,000,000,000, the most that Mandelhop takes."));
    } else if (error) {
      return error;
    }
  }
  return std::nullopt;
}

void leave_out_if(Reading& reading, bool used, std::string_view setting) {
  if (used && std::ranges::find(reading.left_out, setting) == reading.left_out.end()) {
    reading.left_out.emplace_back(setting);
  }
}

bool differs(const Parameters& file, std::string_view key, double usual) {
  const Result<double> number = number_or(file, key, usual);
  return !number || *number != usual;
}

Result<double> number_or(const Parameters& file, std::string_view key, double otherwise) {
  const std::string_view value = file.find(key).value_or("");
  if (value.empty()) {
    return otherwise;
  }
  if (value == "true" || value == "false") {
    return value == "true" ? 1.0 : 0.0;
  }
  const Result<Decimal> number = parse_number(value, say("value of {key}", {{"key", std::string(key)}}));
  return number ? Result<double>(number->to_double()) : number.error();
}

Error half_a_centre(bool has_re) {
  return {has_re ? say("The centre is incomplete: there is no Im to go with its Re.")
                 : say("The centre is incomplete: there is no Re to go with its Im.")};
}

Error two_centres() { return {say("There are two different Re lines or Im lines; keep one place.")}; }

Error not_our_formula(std::string name) {
  return {say("This file uses the formula {name}, which Mandelhop does not have.", {{"name", std::move(name)}})};
}

Error not_our_formula(const char* program, std::string_view name) {
  return {say("This file uses {program}'s formula {text}, which Mandelhop does not have.",
              {{"program", program}, {"text", text::quoted(name)}})};
}

}  // namespace mandelhop
