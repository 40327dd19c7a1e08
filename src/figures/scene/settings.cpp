#include "figures/scene/settings.hpp"

#include "figures/scene/words.hpp"
#include "location/query.hpp"
#include "location/typed_point.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace mandelhop::figures {
namespace {

/// An address may come from anywhere, and settings are read again in every frame.
constexpr std::size_t most_entries = 64;
constexpr std::size_t longest_value = 2000;
/// Far off any lawn, yet small enough to square a few times.
constexpr double furthest_point = 1e6;

/// A point such as `-1,1e+3` stays legible in an address.
std::string escaped(std::string_view text) { return percent_encoded(text, ",+_"); }

/// A figure's usual value may be anything, even no number at all.
std::string number_setting(double value) { return words("%.15g", value); }

}  // namespace

std::string setting_text(Point z) { return Decimal(z.re).text() + "," + Decimal(z.im).text(); }

void Settings::declare(std::string_view key) {
  if (std::find(keys_.begin(), keys_.end(), key) == keys_.end()) {
    keys_.emplace_back(key);
  }
}

const std::string* Settings::read(std::string_view key) {
  declare(key);
  for (const Entry& entry : entries_) {
    if (entry.key == key) {
      return &entry.value;
    }
  }
  return nullptr;
}

void Settings::reject(std::string_view key) {
  problem_ = say("The setting “{name}” could not be used, so it has its usual value.", {{"name", std::string(key)}});
  erase(key);
}

Decimal Settings::decimal(std::string_view key, const Decimal& initial) {
  if (const std::string* text = read(key)) {
    if (const auto value = Decimal::parse(*text)) {
      return *value;
    }
    reject(key);
  }
  put(usual_, key, initial.text());
  return initial;
}

double Settings::number(std::string_view key, double initial, double min, double max) {
  const bool given = read(key) != nullptr;
  if (!given) {
    put(usual_, key, number_setting(initial));
  }
  const double value = given ? decimal(key, Decimal(initial)).to_double() : initial;
  return std::max(min, std::min(value, max));
}

Point Settings::point(std::string_view key, Point initial) {
  if (const std::string* text = read(key)) {
    if (const auto value = parse_pair(*text, key); value && length(to_point(*value)) <= furthest_point) {
      return to_point(*value);
    }
    reject(key);
  }
  put(usual_, key, number_setting(initial.re) + "," + number_setting(initial.im));
  return initial;
}

std::string Settings::word(std::string_view key, std::string_view initial) {
  const std::string* text = read(key);
  put(usual_, key, initial);
  return text != nullptr ? *text : std::string(initial);
}

bool Settings::set(std::string_view key, std::string_view value) { return put(entries_, key, value); }

bool Settings::put(std::vector<Entry>& entries, std::string_view key, std::string_view value) {
  for (Entry& entry : entries) {
    if (entry.key == key) {
      const bool changed = entry.value != value;
      entry.value = value;
      return changed;
    }
  }
  entries.push_back({std::string(key), std::string(value)});
  return true;
}

bool Settings::set(std::string_view key, double value) {
  return std::isfinite(value) && set(key, Decimal(value).text());
}

bool Settings::set(std::string_view key, Point value) {
  return std::isfinite(norm(value)) && set(key, setting_text(value));
}

bool Settings::erase(std::string_view key) {
  return std::erase_if(entries_, [&](const Entry& entry) { return entry.key == key; }) > 0;
}

void Settings::clear() {
  entries_.clear();
  problem_.clear();
}

void Settings::apply(std::string_view text) {
  while (!text.empty()) {
    const std::string_view pair = text.substr(0, text.find('&'));
    text.remove_prefix(std::min(pair.size() + 1, text.size()));
    const std::size_t equals = pair.find('=');
    if (pair.size() > longest_value || entries_.size() >= most_entries) {
      problem_ = "Some settings were too long or too many, and were left out.";
    } else if (equals != std::string_view::npos) {
      set(percent_decoded(pair.substr(0, equals)), percent_decoded(pair.substr(equals + 1)));
    }
  }
}

std::string Settings::text() const { return text_of(entries_); }

std::string Settings::usual_text() const { return text_of(usual_); }

std::string Settings::text_of(const std::vector<Entry>& entries) const {
  std::string text;
  for (const std::string& key : keys_) {
    for (const Entry& entry : entries) {
      if (entry.key == key) {
        text += (text.empty() ? "" : "&") + escaped(key) + "=" + escaped(entry.value);
      }
    }
  }
  return text;
}

}  // namespace mandelhop::figures
