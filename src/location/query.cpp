#include "location/query.hpp"

#include "location/text.hpp"

#include <algorithm>

namespace mandelhop {
namespace {

std::string unwrapped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    result += text::trimmed(text::take_until(text, '\n'));
  }
  return result;
}

/// Without what mail and prose put after a link. A rule's own closing brackets stay.
std::string_view without_ending(std::string_view link) {
  link = link.substr(0, link.find_first_of(">\""));
  auto unopened = std::ranges::count(link, ')') - std::ranges::count(link, '(');
  while (!link.empty() &&
         (text::contains(".'`*!?]", link.substr(link.size() - 1)) || (link.back() == ')' && unopened-- > 0))) {
    link.remove_suffix(1);
  }
  return link;
}

/// A form writes a space as `+` and a `+` as `%2B`. Some redirects escape a link a second time.
std::string decoded_value(std::string_view value) {
  const std::string once = text::contains(value, "%25") ? percent_decoded(value) : std::string(value);
  return percent_decoded(text::contains(text::lower(once), "%2b") ? text::replaced(once, '+', ' ') : once);
}

}  // namespace

std::string percent_encoded(std::string_view text, std::string_view also_kept) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_safe =
        text::is_letter(c) || text::is_digit(c) || c == '-' || c == '.' || also_kept.find(c) != std::string_view::npos;
    result += is_safe ? std::string{c} : std::string{'%', hex[byte / 16], hex[byte % 16]};
  }
  return result;
}

std::string percent_decoded(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result;
  while (!text.empty()) {
    const std::string code = text.front() == '%' ? text::lower(text.substr(1, 2)) : std::string();
    const bool escape = code.size() == 2 && code.find_first_not_of(hex) == std::string::npos;
    result += escape ? static_cast<char>(hex.find(code[0]) * 16 + hex.find(code[1])) : text.front();
    text.remove_prefix(escape ? 3 : 1);
  }
  return result;
}

void Parameters::add(std::string_view name, std::string_view value) {
  if (!is_full()) {
    entries_.push_back({text::lower(text::trimmed(name)), std::string(text::trimmed(value))});
  }
}

std::optional<std::string_view> Parameters::find(std::string_view name) const {
  std::optional<std::string_view> found;
  for (const Entry& entry : entries_) {
    if (entry.name == name) {
      found = entry.value;
    }
  }
  return found;
}

Parameters parse_query(std::string_view link) {
  const std::string line = unwrapped(text::plain(link));
  std::string_view rest = line;
  if (const std::size_t start = rest.find_first_of("?#"); start != std::string_view::npos) {
    rest.remove_prefix(start + 1);
  }
  const std::string pairs = text::replaced(text::replaced(without_ending(rest), '#', '&'), '?', '&');
  Parameters parameters;
  for (rest = pairs; !rest.empty();) {
    text::take(rest, "amp;");
    std::string_view pair = text::take_until(rest, '&');
    if (text::contains(pair, "=")) {
      const std::string name = percent_decoded(text::take_until(pair, '='));
      parameters.add(name, decoded_value(pair));
    }
  }
  return parameters;
}

}  // namespace mandelhop
