#pragma once

#include "base/result.hpp"
#include "location/location.hpp"
#include "location/query.hpp"
#include "location/setting.hpp"

#include <optional>
#include <string>
#include <string_view>

/// What the readers of other programs' settings share.
namespace mandelhop {

/// Whether `name` is in a list parted by spaces. An entry that ends in `*` stands for all names that begin so.
bool is_among(std::string_view name, std::string_view list);

inline bool begins_with_any(std::string_view text, std::string_view characters) {
  return !text.empty() && characters.find(text.front()) != std::string_view::npos;
}

/// Adds to `left_out` every key that looks like a place, a zoom, a limit or a formula and is not among `known`, which
/// lists the keys that were read or are harmless. So a file that was taken for the wrong kind still says what it lost.
void name_unused_keys(Reading& reading, const Parameters& file, std::string_view known);

/// `apply_settings` for another program's values. A step limit past ours is brought down to it, with a remark.
[[nodiscard]] std::optional<Error> read_foreign_settings(Reading& reading, std::initializer_list<Setting> settings);

void leave_out_if(Reading& reading, bool used, std::string_view setting);

/// Whether the key has a value other than `usual`.
bool differs(const Parameters& file, std::string_view key, double usual);

/// The key's number, or `otherwise` if it has no value.
Result<double> number_or(const Parameters& file, std::string_view key, double otherwise);

Error half_a_centre(bool has_re);
Error two_centres();

/// Refusals of a formula that we lack: by its name or its text, and by the name that one program has for it.
Error not_our_formula(std::string name);
Error not_our_formula(const char* program, std::string_view name);

}  // namespace mandelhop
