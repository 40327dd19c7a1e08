#include "location/formats/fractint.hpp"

#include "base/say.hpp"
#include "location/formats/colour_lists.hpp"
#include "location/formats/fractint_view.hpp"
#include "location/formats/keys.hpp"
#include "location/setting.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"

#include <array>
#include <cmath>
#include <optional>
#include <string>

namespace mandelhop {
namespace {

/// Without remarks, and with each line that ends in `\` joined to the next.
std::string joined_lines(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (text::take(text, ";")) {
      text::take_until(text, '\n');
      result += '\n';
    } else if (text::take(text, "\\")) {
      text::take_run(text, " \n");
    } else {
      result += text.front();
      text.remove_prefix(1);
    }
  }
  return result;
}

Parameters keys_of(std::string_view body) {
  const std::string words = text::replaced(body, '\n', ' ');
  Parameters keys;
  for (std::string_view rest = words; !rest.empty();) {
    std::string_view word = text::take_until(rest, ' ');
    if (const std::string name = text::lower(text::take_until(word, '=')); !name.empty()) {
      keys.add(name, name == "colors" ? std::string(word) : text::lower(word));
    }
  }
  return keys;
}

/// Three characters a colour, from 0 to 63 each, or `#` and six hexadecimal digits. `<n>` blends n colours between two.
std::optional<Colours> decode_colours(std::string_view code) {
  constexpr std::string_view six_bits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
  constexpr std::int64_t most = 256;
  Colours colours;
  while (!code.empty() && std::ssize(colours) < most) {
    const Result<std::int64_t> between =
        parse_whole(text::take(code, "<") ? text::take_until(code, '>') : "0", "", 0, most);
    const bool is_hex = text::take(code, "#");
    const std::size_t length = is_hex ? 6 : 3;
    const std::string digits = is_hex ? text::lower(code.substr(0, length)) : std::string(code.substr(0, length));
    const std::string_view alphabet = is_hex ? "0123456789abcdef" : six_bits;
    if (!between || (colours.empty() && *between > 0) || digits.size() < length ||
        digits.find_first_not_of(alphabet) != std::string::npos) {
      return std::nullopt;
    }
    code.remove_prefix(length);
    std::uint32_t colour = 0;
    for (const char digit : digits) {
      const auto value = static_cast<std::uint32_t>(alphabet.find(digit));
      colour = is_hex ? colour << 4U | value : colour << 8U | value << 2U | value >> 4U;
    }
    const std::uint32_t from = colours.empty() ? colour : colours.back();
    for (std::int64_t step = 1; step <= *between + 1; ++step) {
      colours.push_back(blend_colours(from, colour, static_cast<double>(step) / static_cast<double>(*between + 1)));
    }
  }
  return colours.size() > 2 ? std::optional(colours) : std::nullopt;
}

std::optional<Error> read_formula(Location& location, const Parameters& entry) {
  const std::string_view type = entry.find("type").value_or("mandel");
  const bool is_julia = is_among(type, "julia juliafp julia4 julia4fp julzpower");
  if (type == "formula") {
    return Error{say(
        "This entry takes its formula {text} from a formula file (.frm) of Fractint, which Mandelhop does not read.",
        {{"text", text::quoted(entry.find("formulaname").value_or(""))}})};
  }
  if (!is_julia && !is_among(type, "mandel mandelfp mandel4 mandel4fp manzpower")) {
    return not_our_formula("Fractint", type);
  }
  if (const std::string_view invert = entry.find("invert").value_or("0"); invert != "0" && !invert.starts_with("0/")) {
    return Error{say("This file uses an inverted plane (invert), which Mandelhop does not have.")};
  }
  // The flag or the start, then the power, each as two parts. What is missing takes that program's default.
  const bool is_fourth = text::contains(type, "4");
  std::array<std::string_view, 4> params{"0", "0", is_fourth ? "4" : "2", "0"};
  if (is_julia && !entry.has("params")) {
    params[0] = is_fourth ? "0.6" : "0.3";
    params[1] = is_fourth ? "0.55" : "0.6";
  }
  std::string_view given = entry.find("params").value_or("");
  for (std::size_t i = 0; i < (type.ends_with("zpower") ? 4U : 2U) && !given.empty(); ++i) {
    params[i] = text::take_until(given, '/');
  }
  const auto is_zero = [](std::string_view part) {
    const Result<Decimal> number = parse_number(part, "params");
    return number && number->is_zero();
  };
  if (!is_zero(params[3])) {
    return Error{say("This file uses a complex power, which Mandelhop does not have.")};
  }
  if (!is_julia && !(is_zero(params[0]) && is_zero(params[1]))) {
    return Error{say("This file uses a formula with a start other than 0 (params), which Mandelhop does not have.")};
  }
  const std::string flag = std::string(params[0]) + ";" + std::string(params[1]);
  return apply_settings(
      location, {{"power", params[2]}, {"julia", is_julia ? std::optional<std::string_view>(flag) : std::nullopt}});
}

Result<Reading> read_entry(const Parameters& entry) {
  Reading reading;
  reading.source = say("Fractint file");
  Location& location = reading.location;
  if (std::optional<Error> error = read_formula(location, entry)) {
    return *error;
  }
  const bool lies_left = !location.view.julia && location.view.formula.power == 2;
  const std::string_view home = lies_left ? "-2.5/1.5/-1.5/1.5" : "-2/2/-1.5/1.5";
  const std::string_view center_mag = entry.find("center-mag").value_or("");
  const std::string_view corners = entry.find("corners").value_or("");
  for (const std::optional<Error>& error :
       {center_mag.empty() ? read_corners(reading, corners.empty() ? home : corners)
                           : read_center_mag(reading, center_mag),
        read_foreign_settings(reading, {{"iterations", entry.find("maxiter").value_or("150")}})}) {
    if (error) {
      return *error;
    }
  }
  if (center_mag.empty() && corners.empty()) {
    reading.remarks.emplace_back(say("The entry has no view, so this is the whole set."));
  }
  const std::optional<Colours> colours = decode_colours(entry.find("colors").value_or(""));
  if (colours) {
    // The first is for the inside.
    set_palette(reading, std::span(*colours).subspan(1));
  }
  leave_out_if(reading, entry.has("map") || (entry.has("colors") && !colours), say("palette"));
  leave_out_if(reading, entry.has("outside") || entry.has("decomp") || entry.has("potential") || entry.has("distest"),
               say("colouring mode"));
  leave_out_if(reading, entry.has("bailout") || entry.has("bailoutest") || entry.has("biomorph"), say("bailout"));
  leave_out_if(reading, entry.has("initorbit"), "“initorbit”");
  name_unused_keys(reading, entry,
                   std::string("type maxiter orbit* screencoords ") + (center_mag.empty() ? "corners" : "center-mag"));
  return reading;
}

bool is_picture(const Parameters& entry) {
  return entry.has("type") || entry.has("reset") || entry.has("center-mag") || entry.has("corners");
}

}  // namespace

bool looks_like_fractint(std::string_view lowered) {
  const auto has_key = [&](std::string_view key) {
    const std::size_t at = lowered.find(key);
    return at == 0 || (at != std::string_view::npos && text::contains(" \n{", lowered.substr(at - 1, 1)));
  };
  return has_key("center-mag=") || has_key("corners=") || (text::contains(lowered, "reset") && has_key("type="));
}

Result<Reading> read_fractint(std::string_view text) {
  const std::string lines = joined_lines(text);
  // A command line has no name and no braces.
  const std::string entries = text::contains(lines, "{") ? lines : "{" + lines + "}";
  std::optional<Result<Reading>> chosen;
  std::string chosen_name;
  int count = 0;
  for (std::string_view rest = entries; text::contains(rest, "{");) {
    std::string_view name = text::trimmed(text::take_until(rest, '{'));
    name.remove_prefix(name.rfind('\n') + 1);
    if (!text::contains(rest, "}") && !(chosen && *chosen)) {
      return Error{say("The entry {text} of this Fractint file has no closing brace; was it cut short?",
                       {{"text", text::quoted(name)}})};
    }
    const Parameters entry = keys_of(text::take_until(rest, '}'));
    if (!is_picture(entry) || is_among(text::lower(name), "comment frm:*")) {
      continue;
    }
    ++count;
    if (!chosen || !*chosen) {
      if (Result<Reading> reading = read_entry(entry); reading || !chosen) {
        chosen = std::move(reading);
        chosen_name = text::quoted(name);
      }
    }
  }
  if (!chosen) {
    return Error{say("This Fractint file holds no entry with a place.")};
  }
  if (count > 1 && !*chosen) {
    return Error{say("None of the {n} entries can be opened. The first, {name}: {error}",
                     {{"n", count}, {"name", chosen_name}, {"error", chosen->error().message}})};
  }
  if (count > 1) {
    (*chosen)->remarks.push_back(
        say("Of {n} entries this is {name}, the first that Mandelhop can draw; paste another alone to open it.",
            {{"n", std::to_string(count)}, {"name", chosen_name}}));
  }
  return *chosen;
}

}  // namespace mandelhop
