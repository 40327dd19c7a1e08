#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mandelhop {

/// Leaves only letters, digits, `-`, `.` and `also_kept`, since chat programs take brackets and `*` for marks of their
/// own.
std::string percent_encoded(std::string_view text, std::string_view also_kept = "");

/// Turns each `%2B` and the like into its byte, and leaves any other `%`.
std::string percent_decoded(std::string_view text);

/// Named values in the order written: a link's parameters, or a file's lines. Names are lower case.
class Parameters {
 public:
  struct Entry {
    std::string name;
    std::string value;
  };

  /// Entries beyond a thousand are dropped: no real source has them, and they would only cost memory.
  void add(std::string_view name, std::string_view value);

  /// The last of that name.
  std::optional<std::string_view> find(std::string_view name) const;
  bool has(std::string_view name) const { return find(name).has_value(); }
  bool is_full() const { return entries_.size() == most_entries; }
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  static constexpr std::size_t most_entries = 1000;

  std::vector<Entry> entries_;
};

/// The `name=value` pairs after the `?` and the `#` of a link, or of bare `a=1&b=2`, with `%` escapes decoded.
/// A `+` stays a `+`, unless its value also has an escaped one. The link may be wrapped over lines, in brackets or
/// quotes, or escaped for HTML.
Parameters parse_query(std::string_view link);

}  // namespace mandelhop
