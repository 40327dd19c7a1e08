#include "location/text.hpp"

#include "base/say.hpp"

#include <algorithm>
#include <array>

namespace mandelhop::text {
namespace {

constexpr char32_t not_a_character = 0xFFFD;

/// Removes one character. A byte that begins none is removed alone.
char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) {
    return lead;
  }
  const std::size_t tail = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < tail) {
    return not_a_character;
  }
  char32_t code = lead & (0x3FU >> tail);
  for (const char byte : text.substr(0, tail)) {
    if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80) {
      return not_a_character;
    }
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  text.remove_prefix(tail);
  constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
  const bool valid = code >= least[tail - 1] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
  return valid ? code : not_a_character;
}

struct LookAlike {
  std::u32string_view characters;
  std::string_view ascii;
};

constexpr std::array<LookAlike, 10> look_alikes{{
    {U"\u2212\u2010\u2011\u2012\u2013\u2014\uFE63", "-"},
    {U"\u00A0\u2002\u2003\u2007\u2008\u2009\u200A\u202F\u3000", " "},
    {U"\u00D7\u00B7\u22C5\u2217", "*"},
    {U"\u2044\u2215\u00F7", "/"},
    {U"\u2248", "="},
    {U"\u2018\u2019", "'"},
    {U"\u201C\u201D", "\""},
    {U"\u0085\u2028\u2029", "\n"},
    {U"\u2148\U0001D456", "i"},
    {U"\uFEFF\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2062", ""},
}};

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

/// `original` is the character's own bytes.
void append_plain(std::string& result, char32_t code, std::string_view original) {
  constexpr char32_t full_width_shift = U'！' - U'!';
  if (code >= U'！' && code <= U'～') {
    result += static_cast<char>(code - full_width_shift);
    return;
  }
  for (const auto& [characters, ascii] : look_alikes) {
    if (characters.find(code) != std::u32string_view::npos) {
      result += ascii;
      return;
    }
  }
  result += code == not_a_character ? "?" : original;
}

}  // namespace

std::string plain(std::string_view utf8) {
  std::string result;
  result.reserve(utf8.size());
  bool in_exponent = false;
  while (!utf8.empty()) {
    const std::string_view before = utf8;
    const char32_t code = take_character(utf8);
    const std::size_t raised = code < 0x80 ? std::u32string_view::npos : superscripts.find(code);
    if (raised != std::u32string_view::npos) {
      result.append(in_exponent ? "" : "^").push_back(std::string_view("0123456789-+")[raised]);
    } else if (code == '\r') {
      take_run(utf8, "\r");
      take(utf8, "\n");
      result += '\n';
    } else if (code < 0x80) {
      result += code == '\t' ? ' ' : static_cast<char>(code);
    } else {
      append_plain(result, code, before.substr(0, before.size() - utf8.size()));
    }
    in_exponent = raised != std::u32string_view::npos;
  }
  return result;
}

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return result;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  take_run(text, blanks);
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string without(std::string_view text, std::string_view characters) {
  std::string result(text);
  std::erase_if(result, [&](char c) { return characters.find(c) != std::string_view::npos; });
  return result;
}

std::string replaced(std::string_view text, char from, char to) {
  std::string result(text);
  std::replace(result.begin(), result.end(), from, to);
  return result;
}

bool take(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  text.remove_prefix(found ? prefix.size() : 0);
  return found;
}

std::string_view take_run(std::string_view& text, std::string_view characters) {
  const std::string_view run = text.substr(0, text.find_first_not_of(characters));
  text.remove_prefix(run.size());
  return run;
}

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view head = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(head.size() + 1, text.size()));
  return head;
}

std::string quoted(std::string_view text) {
  constexpr int most_characters = 40;
  text = trimmed(text);
  std::string result;
  for (int count = 0; count < most_characters && !text.empty(); ++count) {
    const std::string_view before = text;
    const char32_t code = take_character(text);
    if (code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029) {
      result += ' ';
    } else {
      result += code == not_a_character ? "?" : before.substr(0, before.size() - text.size());
    }
  }
  // Translators: your language's quotation marks, round something that the reader typed.
  return say("“{text}”", {{"text", text.empty() ? result : result + "…"}});
}

}  // namespace mandelhop::text
