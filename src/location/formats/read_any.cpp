#include "location/formats/read_any.hpp"

#include "base/say.hpp"
#include "location/formats/caption.hpp"
#include "location/formats/colour_lists.hpp"
#include "location/formats/encoding.hpp"
#include "location/formats/f3_toml.hpp"
#include "location/formats/fractint.hpp"
#include "location/formats/ini_files.hpp"
#include "location/formats/jpeg_text.hpp"
#include "location/formats/kfr.hpp"
#include "location/formats/links_in_text.hpp"
#include "location/formats/named_rule.hpp"
#include "location/formats/orientation.hpp"
#include "location/formats/png_text.hpp"
#include "location/formats/typed_place.hpp"
#include "location/formats/xaos.hpp"
#include "location/limits.hpp"
#include "location/link.hpp"
#include "location/text.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

namespace mandelhop {
namespace {

/// None if the text shows no sign of being that kind of thing.
using Claim = std::optional<Result<Reading>>;

/// Each of these would pass for a caption or a palette, and be misread. Imagina's numbers are hexadecimal.
Claim refuse_unread_file(std::string_view lowered) {
  struct Unread {
    std::string_view program;
    /// All of these, with the blanks taken out.
    std::array<std::string_view, 3> signs;
  };
  const std::string dense = text::without(lowered, " \n");
  for (const auto& [program, signs] : {Unread{"Ultra Fractal", {"mapping:", "magn="}},
                                       {"Ultra Fractal (.ugr)", {"gradient:", "index=", "color="}},
                                       {"GIMP (.ggr)", {"gimpgradient"}},
                                       {"Imagina (.imt)", {"formula:", "location:re:", "size:"}},
                                       {"MDZ", {"mdzfractalsettings"}},
                                       {"Apophysis (.flame)", {"<flame"}}}) {
    if (std::ranges::all_of(signs, [&](std::string_view sign) { return text::contains(dense, sign); })) {
      return Error{
          say("This is a file of {program}, which Mandelhop does not read.", {{"program", std::string(program)}})};
    }
  }
  return std::nullopt;
}

/// From the most telling signs to the least, since a shader or a remark may hold anything.
Claim read_other_program(std::string_view content, std::string_view lowered, Size picture) {
  const std::string lines = with_ini_lines(lowered);
  const Parameters ini = ini_values(lines);
  if (text::contains(lowered, "gnofract4d parameter file")) {
    return read_gnofract(ini, picture);
  }
  if (looks_like_f3_toml(ini)) {
    return read_f3_toml(lines);
  }
  if (looks_like_deepdrill(ini)) {
    return read_deepdrill(ini);
  }
  if (looks_like_rust_fractal(ini)) {
    return read_rust_fractal(ini);
  }
  if (const Parameters kfr = kfr_values(lines); looks_like_kfr(kfr)) {
    return read_kfr(kfr);
  }
  if (looks_like_xaos(lowered)) {
    return read_xaos(lowered, picture);
  }
  if (looks_like_fractint(lowered)) {
    return read_fractint(content);
  }
  const Claim refusal = refuse_unread_file(lowered);
  return !refusal && looks_like_map(content) ? read_map(content) : refusal;
}

/// An excerpt of a file may have lost its formula, which its title still names.
Result<Reading> with_word_on_title(Result<Reading> reading, std::string_view lowered) {
  const std::string_view name = other_set_in(lowered.substr(0, lowered.find_first_of("\n={(")));
  if (reading && !reading->palette_only && !name.empty() && reading->location.view.formula == Formula{} &&
      !reading->location.view.julia) {
    reading->remarks.push_back(
        say("The title names {text}, but the settings are of the Mandelbrot set.", {{"text", text::quoted(name)}}));
  }
  return reading;
}

Result<std::string> text_of(std::string_view bytes) {
  if (bytes.size() > limits::text_bytes) {
    return Error{say("The file is past the limit of 16 MB a text file.")};
  }
  const Result<std::string> decoded = decode_text(bytes);
  if (decoded && text::trimmed(*decoded).empty()) {
    return Error{say("There is nothing to open: the text or file is empty.")};
  }
  return decoded ? std::string(text::trimmed(*decoded)) : decoded;
}

Result<Reading> read_words(std::string_view content, std::string_view lowered, Size picture, bool is_comment) {
  if (Claim link = read_link_in(content, picture)) {
    return *link;
  }
  if (const GalleryPlace* place = is_comment ? nullptr : place_named(lowered)) {
    return read_link(place->link);
  }
  const bool has_words = lowered.find_first_of("abcdfghklmnopqrstuvwyz:=@") != std::string_view::npos;
  return has_words || is_comment ? read_caption(lowered, picture) : read_typed_place(lowered);
}

/// Any program may leave any words in a picture, so in its comment a bare number or half a caption counts for nothing.
Claim read_text(std::string_view bytes, Size picture, bool is_comment) {
  const Result<std::string> content = text_of(bytes);
  if (!content) {
    return is_comment ? std::nullopt : Claim(content.error());
  }
  const std::string lowered = text::lower(*content);
  if (Claim claim = read_other_program(*content, lowered, picture)) {
    return with_word_on_title(with_word_on_flip(*claim), lowered);
  }
  const Result<Reading> reading = read_words(*content, lowered, picture, is_comment);
  return !is_comment || (reading && reading->has_zoom) ? Claim(reading) : std::nullopt;
}

Result<Reading> read_png(std::string_view bytes, Size picture) {
  // Ours, Mandelbrot.site's, the two Fraktalers' and XaoS's.
  for (const std::string_view keyword : {png_link_keyword, {"mandelbrot:url"}, {"Comment"}, {"Metadata"}}) {
    const std::optional<Result<std::string>> found = text_in_png(bytes, keyword);
    if (found && !*found) {
      return found->error();
    }
    const bool is_comment = keyword == "Comment" || keyword == "Metadata";
    if (Claim claim = found ? read_text(**found, picture, is_comment) : std::nullopt) {
      if (*claim && !is_comment) {
        (*claim)->source = say("picture");
      }
      return *claim;
    }
  }
  return Error{
      say("This PNG holds no Mandelhop link and no other program's place; screenshots have none, and some apps remove "
          "it.")};
}

}  // namespace

Result<Reading> read_any(std::string_view bytes, Size picture) {
  if (is_jpeg(bytes)) {
    return read_text(comment_in_jpeg(bytes), picture, true)
        .value_or(Error{say("This JPEG holds no place; photos and screenshots have none, and some apps remove it.")});
  }
  return is_png(bytes) ? read_png(bytes, picture) : read_text(bytes, picture, false).value_or(Error{});
}

Result<Reading> read_palette(std::string_view bytes) {
  const Result<std::string> content = text_of(bytes);
  const Parameters kfr = kfr_values(with_ini_lines(content ? text::lower(*content) : ""));
  const Result<Reading> whole = looks_like_kfr(kfr) ? read_kfr_palette(kfr) : read_any(bytes);
  if (!whole || whole->location.colours.stops.empty()) {
    return whole ? Error{say("This file holds a place but no palette.")} : whole.error();
  }
  Reading reading;
  reading.source = whole->source;
  reading.palette_only = true;
  reading.has_zoom = false;
  reading.location.colours.stops = whole->location.colours.stops;
  return reading;
}

}  // namespace mandelhop
