#include "base/say.hpp"
#include "location/formats/kfr.hpp"
#include "location/support.hpp"

#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

using namespace mandelhop;
using namespace mandelhop::testing;

namespace {

/// While it lives, the language has quotation marks but no words, so that only what fills the gaps is left.
struct Wordless {
  Wordless() {
    language().translate = [](std::string_view english, std::span<const Gap> gaps) -> std::optional<std::string> {
      if (english == "“{text}”") {
        return std::nullopt;
      }
      std::string fillings = "…";
      for (const Gap& gap : gaps) {
        fillings += gap.text + "…";
      }
      return fillings;
    };
  }
  Wordless(const Wordless&) = delete;
  Wordless& operator=(const Wordless&) = delete;
  ~Wordless() { language() = {}; }
};

/// The words outside quotation marks that are no file's key or ending. A name has a capital letter.
std::set<std::string> english_in(std::string message) {
  for (std::size_t open = message.find("“"); open != std::string::npos; open = message.find("“")) {
    message.replace(open, message.find("”", open) - open, " ");
  }
  std::ranges::replace_if(message, [](unsigned char letter) { return std::isalnum(letter) == 0; }, ' ');
  const std::set<std::string> keys{"ugr", "ggr", "imt", "center", "mag", "corners", "size"};
  std::set<std::string> found;
  std::istringstream words(message);
  for (std::string word; words >> word;) {
    if (std::islower(word.front()) != 0 && !keys.contains(word)) {
      found.insert(word);
    }
  }
  return found;
}

void check_no_english(const std::string& input) {
  for (const Result<Reading>& reading : {read_any(input), read_palette(input)}) {
    const std::string message = reading ? left_out_note(*reading) : reading.error().message;
    INFO(input.substr(0, 200) << " gives " << message);
    CHECK(english_in(message).empty());
  }
}

}  // namespace

TEST_CASE("no English fills a gap of a translated error or note", "[translated]") {
  const Wordless wordless;
  for (const char* folder : {"tests/location/pasted", "tests/fuzz/corpus/files", "tests/fuzz/corpus/text"}) {
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      std::ostringstream contents;
      contents << std::ifstream(entry.path(), std::ios::binary).rdbuf();
      check_no_english(contents.str());
      check_no_english(contents.str().substr(0, contents.str().size() / 2));
    }
  }
  for (int type = 0; type < 110; ++type) {
    check_no_english("Re: 0\nIm: 0\nZoom: 1\nFractalType: " + std::to_string(type));
  }
  check_no_english("location.real = \"0\"\nlocation.imag = \"0\"\n[[formula]]\nabs_x = true");
  for (const std::string key :
       {"re",   "im",     "zoom",  "iterations", "formula", "power", "rule", "start", "fence",  "a",       "b", "julia",
        "flag", "colour", "stops", "density",    "offset",  "light", "flip", "axes",  "rotate", "stretch", "v"}) {
    for (const char* value : {"", "%3F", "-1e40"}) {
      check_no_english("#re=0&im=0&zoom=1&" + key + "=" + value);
    }
  }
  for (const Rule rule : {Rule::tricorn, Rule::burning_ship}) {
    CHECK(kfr_warning({.view = {.formula = {rule, 6}}}) == "…6…");
  }
}

TEST_CASE("an error's limits have the reader's decimal mark", "[translated]") {
  const Wordless restores_english;
  language() = {.decimal_comma = true};
  CHECK_THAT(refusal(read_any("#re=0&im=0&zoom=1&density=0")), ContainsSubstring("from 0,001 to 1000"));
}
