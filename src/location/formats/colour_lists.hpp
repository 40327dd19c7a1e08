#pragma once

#include "base/result.hpp"
#include "location/location.hpp"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Other programs' palettes, which are all loops of evenly spaced colours. A colour is 0xRRGGBB.
namespace mandelhop {

using Colours = std::vector<std::uint32_t>;

/// `0,0,0,41,35,190,`: three numbers a colour, red first.
Result<Colours> parse_colour_list(std::string_view list);

/// Level by level in sRGB, as those programs blend.
std::uint32_t blend_colours(std::uint32_t from, std::uint32_t to, double share);

/// Swaps red and blue.
Colours with_blue_first(Colours colours);

/// Makes them the reading's own palette. Of many colours, those that a blend of the others gives are dropped.
void set_palette(Reading& reading, std::span<const std::uint32_t> colours);

/// The same for a source that holds nothing else, as `remark` tells the reader.
Reading palette_reading(std::string source, std::string remark, std::span<const std::uint32_t> colours);

/// Evenly spaced colours that give this palette.
Colours colours_of(std::span<const ColourStop> stops);

/// Fractint's .map, and GIMP's .gpl: red, green and blue at the start of each line.
bool looks_like_map(std::string_view text);
Result<Reading> read_map(std::string_view text);

}  // namespace mandelhop
