#pragma once

#include "base/numerals.hpp"
#include "base/say.hpp"
#include "explorer/model/darkness.hpp"
#include "math/view.hpp"
#include "render/orbit_tracer.hpp"
#include "render/renderer.hpp"

#include <cstdint>
#include <string>
#include <string_view>

namespace mandelhop {

/// Two significant digits: `1.5`, `250,000`, `2.6×10¹⁵⁷`, `3×10⁻⁹`. `value` is positive.
std::string rounded_text(WideFloat value);

std::string percent_text(double share);

/// `10^14` becomes `10¹⁴`.
std::string with_raised_powers(std::string_view text);

/// A few words on the bunny's fate, for the label beside the flag.
std::string outcome_label(const Trace& trace, Steps limit);

/// The same in full, with what it means for the pixel's colour.
std::string outcome_sentence(const Trace& trace, Steps limit, bool periods_shown);

/// What the renderer is doing, in the reader's words.
std::string stage_text(const Progress& progress);

/// Empty for `Darkness::plain`.
std::string darkness_sentence(Darkness darkness);

/// For black that "Keep going" could not lessen.
std::string end_sentence(Steps followed);

/// How large the whole set would be at this zoom, if the picture is `metres_high` tall on the screen.
std::string size_comparison(const Decimal& zoom, double metres_high);

}  // namespace mandelhop
