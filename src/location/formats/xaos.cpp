#include "location/formats/xaos.hpp"

#include "base/say.hpp"
#include "location/exact_scaling.hpp"
#include "location/formats/keys.hpp"
#include "location/formats/orientation.hpp"
#include "location/setting.hpp"
#include "location/text.hpp"
#include "location/typed_number.hpp"
#include "location/typed_setting.hpp"

#include <array>
#include <map>
#include <optional>
#include <string>

namespace mandelhop {
namespace {

using Command = Parameters::Entry;

/// Removes the next `(name arguments)`, passing over remarks and titles. The name is empty at the end of the text.
Result<Command> take_command(std::string_view& text) {
  for (text::take_run(text, " \n"); !text.empty() && !text.starts_with('('); text::take_run(text, " \n")) {
    text::take_until(text, '\n');
  }
  if (!text::take(text, "(")) {
    return Command{};
  }
  text::take_run(text, " \n");
  Command command{std::string(text::take_run(text, "abcdefghijklmnopqrstuvwxyz0123456789_")), ""};
  for (bool in_string = false; !text.empty();) {
    const char c = text.front();
    text.remove_prefix(in_string && c == '\\' && text.size() > 1 ? 2 : 1);
    in_string = in_string != (c == '"');
    if (!in_string && c == ')') {
      return command.name.empty() ? Command{"?", ""} : command;
    }
    if (!in_string && c == ';') {
      text::take_until(text, '\n');
    }
    command.value += c == '\n' || c == '"' || c == '\'' || (!in_string && c == ';') ? ' ' : c;
  }
  return Error{
      say("The command {text} of this XaoS file has no closing bracket.", {{"text", text::quoted(command.name)}})};
}

/// The commands in force when the first view is shown.
struct Scene {
  Parameters commands;
  bool moves_on = false;
};

using State = std::map<std::string, std::string>;

/// A new formula starts afresh.
void carry_out(State& state, const Command& command) {
  if (command.name == "initstate") {
    state.clear();
  } else if (command.name == "formula") {
    for (const char* name : {"view", "angle", "julia", "juliaseed", "perturbation"}) {
      state.erase(name);
    }
  }
  state[command.name == "animateview" ? "view" : command.name] = command.value;
}

Result<Scene> first_scene(std::string_view text) {
  constexpr std::size_t most_kinds = 500;
  State state;
  Scene scene;
  for (bool shown = false; !text.empty() && !scene.moves_on;) {
    const Result<Command> command = take_command(text);
    if (!command || state.size() > most_kinds) {
      return command ? Error{say("This XaoS file has far more kinds of command than XaoS has.")} : command.error();
    }
    const std::string& name = command->name;
    if (shown || (name == "load" && state.contains("view"))) {
      shown = true;
      scene.moves_on = is_among(name, "view animateview morph* smoothmorph zoom unzoom load formula");
    } else if (name == "load") {
      return Error{say("This XaoS animation begins by loading another file, {text}, which Mandelhop cannot follow.",
                       {{"text", text::quoted(command->value)}})};
    } else if (is_among(name, "usleep wait textsleep")) {
      shown = state.contains("view");
    } else {
      carry_out(state, *command);
    }
  }
  for (const auto& [name, value] : state) {
    scene.commands.add(name, value);
  }
  return scene;
}

std::string_view take_word(std::string_view& arguments) {
  text::take_run(arguments, " ");
  return text::take_until(arguments, ' ');
}

bool is_zero_pair(std::string_view arguments) {
  return arguments.find_first_not_of("0.-+ e") == std::string_view::npos;
}

Result<Formula> read_user_formula(const Parameters& scene) {
  const std::string_view written = scene.find("usrform").value_or("(abs(re(z))+i*abs(im(z)))^2+c");
  const std::string formula = text::without(written, " ");
  if (const std::string_view start = scene.find("usrforminit").value_or(""); !is_zero_pair(start)) {
    return Error{say("This file uses a user formula that starts from {text}, which Mandelhop does not have.",
                     {{"text", text::quoted(start)}})};
  }
  if (formula == "powi(rabs(z)+i*rabs(im(z));2)+c") {
    return Formula{Rule::burning_ship, 2};
  }
  std::string_view rest = formula;
  const bool is_ship = text::take(rest, "(abs(re(z))+i*abs(im(z)))^");
  if (is_ship || text::take(rest, "z^")) {
    if (const Result<int> power = parse_power(text::take_run(rest, "0123456789")); power && rest == "+c") {
      return Formula{is_ship ? Rule::burning_ship : Rule::mandelbrot, *power};
    }
  }
  return Error{
      say("This file uses the user formula {text}, which Mandelhop does not have.", {{"text", text::quoted(written)}})};
}

Result<Formula> read_formula(const Parameters& scene) {
  const std::string_view name = scene.find("formula").value_or("mandel");
  if (name == "user") {
    return read_user_formula(scene);
  }
  if (is_among(name, "mandel mandel3 mandel4 mandel5 mandel6 mandel9 mbar")) {
    return Formula{name == "mbar" ? Rule::tricorn : Rule::mandelbrot,
                   text::is_digit(name.back()) ? name.back() - '0' : 2};
  }
  return not_our_formula("XaoS", name);
}

std::string_view home_view(std::string_view formula) {
  if (formula == "mandel") {
    return "-0.75 0 2.5 2.5";
  }
  return formula == "user" ? "0 0 5 5" : formula == "mbar" ? "0 0 2.5 3.5" : "0 0 2.5 2.5";
}

/// `x y width height`
std::optional<Error> read_view(Location& location, std::string_view view, Size picture) {
  const std::string_view re = take_word(view);
  const std::string_view im = take_word(view);
  const Result<Decimal> width = parse_length(take_word(view), say("width of the view"));
  const Result<Decimal> height = parse_length(take_word(view), say("height of the view"));
  if (!width || !height) {
    return width ? height.error() : width.error();
  }
  const Result<Decimal> across = zoom_for_width(*width, picture);
  const Result<Decimal> down = zoom_for_height(*height);
  if (!across || !down) {
    return across ? down.error() : across.error();
  }
  location.view.zoom = log10_of(*across) < log10_of(*down) ? *across : *down;
  return apply_settings(location, {{"re", re}, {"im", im}});
}

std::optional<Error> read_plane(Location& location, const Parameters& scene) {
  constexpr std::array<const char*, 7> planes{"mu",       "1/mu",         "1/(mu+0.25)",   "lambda",
                                              "1/lambda", "1/(lambda-1)", "1/(mu-1.40115)"};
  const Result<std::int64_t> plane = parse_whole(scene.find("plane").value_or("0"), "plane", 0, planes.size() - 1);
  if (!plane || *plane != 0) {
    return plane ? Error{say("This file uses XaoS's plane {plane}, which Mandelhop does not have.",
                             {{"plane", planes[static_cast<std::size_t>(*plane)]}})}
                 : plane.error();
  }
  if (scene.find("julia") == "#t") {
    std::string_view seed = scene.find("juliaseed").value_or("0 0");
    const std::string re(take_word(seed));
    return apply_setting(location, "julia", re + ";" + std::string(take_word(seed)));
  }
  if (!is_zero_pair(scene.find("perturbation").value_or(""))) {
    return Error{
        say("This file uses a formula with a start other than 0 (perturbation), which Mandelhop does not have.")};
  }
  return std::nullopt;
}

}  // namespace

bool looks_like_xaos(std::string_view lowered) {
  while (!lowered.empty()) {
    std::string_view line = text::trimmed(text::take_until(lowered, '\n'));
    if (text::take(line, "(") &&
        is_among(text::take_run(line, text::small_letters), "initstate view formula maxiter usleep load") &&
        line.find_first_of(" )") == 0) {
      return true;
    }
  }
  return false;
}

Result<Reading> read_xaos(std::string_view lowered, Size picture) {
  const Result<Scene> first = first_scene(lowered);
  const Result<Formula> formula = first ? read_formula(first->commands) : first.error();
  if (!formula) {
    return formula.error();
  }
  const Parameters& scene = first->commands;
  Reading reading;
  reading.source = say("XaoS file");
  Location& location = reading.location;
  location.view.formula = *formula;
  // A pixel's way from the middle, right and down, is turned back by `angle` to give its way in the plane.
  const Result<double> angle = number_or(scene, "angle", 0);
  const std::string_view view = scene.find("view").value_or(home_view(scene.find("formula").value_or("mandel")));
  for (const std::optional<Error>& error :
       {read_plane(location, scene), read_view(location, view, picture),
        read_foreign_settings(reading, {{"iterations", scene.find("maxiter").value_or("1000")}}),
        angle ? orient(location, true, {.rotate = *angle}) : angle.error()}) {
    if (error) {
      return *error;
    }
  }
  if (first->moves_on || !scene.has("view")) {
    reading.remarks.emplace_back(first->moves_on ? say("This is the first view of an animation.")
                                                 : say("The file has no view, so this is the whole set."));
  }
  leave_out_if(reading, scene.has("palette"), say("palette"));
  leave_out_if(reading, differs(scene, "incoloring", 0) || differs(scene, "outcoloring", 0), say("colouring mode"));
  leave_out_if(reading, scene.has("filter"), say("filters"));
  leave_out_if(reading, differs(scene, "bailout", 4), say("bailout"));
  name_unused_keys(reading, scene, "view formula maxiter angle julia juliaseed fastjulia textposition");
  return reading;
}

}  // namespace mandelhop
