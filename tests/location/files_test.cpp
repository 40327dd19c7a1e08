#include "location/formats/f3_toml.hpp"
#include "location/formats/kfr.hpp"
#include "location/savings.hpp"
#include "location/support.hpp"

using namespace mandelhop;
using namespace mandelhop::testing;

namespace {

constexpr std::string_view kfr =
    "Re: -1.76200000000000000000000000000000000001\r\nIm: -0.028\r\nZoom: 4.00000000000E533\r\nIterations: 4036\r\n"
    "Rotate: 0.000000\r\nRatio: 360.000000\r\nColors: 0,0,0,41,35,190,\r\nMultiColors: \r\nPower: 3\r\n"
    "FractalType: 1\r\nimag: 1\r\nreal: 1\r\nSeedR: 0\r\nSeedI: 0\r\nFactorAR: 1\r\nFactorAI: 0\r\n";

constexpr std::string_view toml =
    "program = \"fraktaler-3\"\r\nversion = \"2.1\"\r\nlocation.real = \"\"\"\r\n-1.762000000000000000\\\r\n"
    "00000000000000000001\\\r\n\"\"\"\r\nlocation.imag = \"-0.028\"\r\nlocation.zoom = \"4e533\"\r\n"
    "bailout.iterations = 4036\r\n[[formula]]\r\nabs_x = true\r\nabs_y = true\r\npower = 3\r\n";

View sample_view() {
  return {
      point("-1.76200000000000000000000000000000000001", "-0.028"), number("4e533"), 4036, {Rule::burning_ship, 3}, {}};
}

Result<Reading> with_formula(const std::string& lines) {
  return read_any("location.zoom = '2'\n[[formula]]\n" + lines);
}

Formula formula_of(const std::string& lines) { return accepted(with_formula(lines)).location.view.formula; }

}  // namespace

TEST_CASE("a file gives the same view however it was saved", "[files]") {
  for (const std::string_view original : {kfr, toml}) {
    for (const std::string& variant : as_saved_elsewhere(std::string(original))) {
      CAPTURE(variant);
      CHECK(view_of(variant) == sample_view());
    }
  }
}

TEST_CASE("a .kfr's real and imag are not its centre", "[kfr]") {
  CHECK(view_of("real: 1\nimag: 1\nRe: 0.25\nIm: 0.5\nreal: 1\n").centre == point("0.25", "0.5"));
  CHECK_THAT(refusal(read_any("Re: 0.25\nimag: 1\nZoom: 3\n")), ContainsSubstring("no Im"));
}

TEST_CASE("a .kfr reads when pasted into one line, or wrapped", "[kfr]") {
  CHECK(view_of(with_line_ends(kfr, " ")) == sample_view());
  CHECK(view_of("Re = 0.25, Im = -0.5").centre == point("0.25", "-0.5"));
  CHECK(view_of("Re: 0.1234\n5678\n9\nIm:\n-0.5\n").centre == point("0.123456789", "-0.5"));
}

TEST_CASE("a .kfr's formula is ours or is refused by name", "[kfr]") {
  const std::string place = "Re: 0\nIm: 0\n";
  CHECK(view_of(place + "FractalType: 0").formula.rule == Rule::mandelbrot);
  CHECK(view_of(place + "FractalType: 4").formula.rule == Rule::tricorn);
  CHECK_THAT(refusal(read_any(place + "FractalType: 2")), ContainsSubstring("FractalType 2 (Buffalo)"));
  CHECK_THAT(refusal(read_any(place + "FractalType: 57")), ContainsSubstring("FractalType 57"));
  CHECK_THAT(refusal(read_any(place + "UseHybridFormula: 1")), ContainsSubstring("hybrid"));
  CHECK_THAT(refusal(read_any(place + "SeedR: 0.5")), ContainsSubstring("seed"));
  CHECK_THAT(refusal(read_any(place + "FractalType: 43\nFactorAI: 1")), ContainsSubstring("RedshiftRider"));
  CHECK_THAT(refusal(read_any(place + "Zoom: 0")), ContainsSubstring("zoom"));
  CHECK_THAT(refusal(read_any(place + "Re: 1")), ContainsSubstring("two different Re"));
}

TEST_CASE("a .kfr's factor matters only to formulas that we lack", "[kfr]") {
  const Reading reading = accepted(read_any("Re: 0.3\nIm: 0.02\nZoom: 50\nFractalType: 0\nFactorAR: 0\nFactorAI: 3\n"));
  CHECK(reading.location.view == View{point("0.3", "0.02"), number("50")});
  CHECK(reading.left_out.empty());
}

TEST_CASE("a .kfr's hybrid is read if it comes to one of our rules", "[kfr]") {
  const auto hybrid = [](const std::string& formula) {
    return read_any("Re: 0\nIm: 0\nFractalType: 9\nUseHybridFormula: 1\nHybridFormula: " + formula);
  };
  const std::string nothing = ",1,0;0,0,0,0,0,0,0;0";
  CHECK(accepted(hybrid("0/1|1,1,0,0,3" + nothing)).location.view.formula == Formula{Rule::burning_ship, 3});
  CHECK(accepted(hybrid("1/2|0,0,0,1,2" + nothing + "/1|0,0,0,1,2" + nothing)).location.view.formula ==
        Formula{Rule::tricorn, 2});
  for (const std::string& other :
       {"0/1|0,0,0,0,2" + nothing + "/1|1,1,0,0,2" + nothing, "0/1|0,0,0,0,2" + nothing + "|1,0,0,0,1" + nothing,
        std::string("0/1|0,0,0,0,2,2,0;0,0,0,0,0,0,0;0"), std::string("0/1|0,0,0,0,2,1,0;0,0,0,0,3,1,0;0"),
        std::string("0/1|0,0,0,0,2,1,0;0,0,0,0,0,0,0;2")}) {
    CHECK_THAT(refusal(hybrid(other)), ContainsSubstring("hybrid"));
  }
}

TEST_CASE("a preset or a file of settings is refused for having no place", "[files]") {
  CHECK_THAT(refusal(read_any("Power: 3\nFractalType: 1\nUseHybridFormula: 0\n")),
             ContainsSubstring("preset") && ContainsSubstring("formula but no place"));
  for (const char* settings : {"ZoomSize: 2\nMaxReferences: 500\n", "[image]\nwidth = 800\nheight = 600\n",
                               "image_width = 800\nrotate = 0\napproximation_order = 8\n"}) {
    CHECK_THAT(refusal(read_any(settings)), ContainsSubstring("settings but no place"));
  }
}

TEST_CASE("a shader is not mistaken for settings", "[files]") {
  std::string shader = "float re = 1.0;\nre = 0.5;\nim = 0.5;\n// Zoom: 7\nFractalType: 3\n";
  for (int line = 0; line < 3000; ++line) {
    shader += "c = mix(a, b, 0.5);\n";
  }
  std::string file =
      "location.real = \"0.25\"\nlocation.zoom = \"8\"\n[colour]\nshader = \"\"\"\n" + shader + "\"\"\"\n";
  for (int uniform = 0; uniform < 400; ++uniform) {
    file += "[[colour.uniforms]]\nname = \"a\"\nvalue = 1\n";
  }
  const Reading reading = accepted(read_any(file));
  CHECK(reading.location.view == View{point("0.25", "0"), number("8"), 1024});
  CHECK(left_out_note(reading) == "Left out of this Fraktaler 3 file: shader.");
  CHECK(view_of("Re: 1\nIm: 2\nIterDiv: 1\nGLSL: //\\ [[formula]]\\ location.real\\nre\\ =\\ 3;").centre ==
        point("1", "2"));
}

TEST_CASE("a file says which of its settings were left out", "[files]") {
  CHECK(accepted(read_any(kfr)).left_out.empty());
  CHECK(accepted(read_any(std::string(kfr) + "Slopes: 1\nTextureEnabled: 1")).left_out ==
        std::vector<std::string>{"slope shading", "texture"});
  CHECK_THAT(left_out_note(accepted(read_any("location.zoom = '2'\ntransform.exponential_map = true"))),
             ContainsSubstring("exponential map"));
}

TEST_CASE("an .f3.toml leaves out its defaults", "[f3]") {
  CHECK(view_of("program = \"fraktaler-3\"\n") == View{point("0", "0"), number("1"), 1024, {}, {}});
  const View tables =
      view_of("[location]\nreal = -0.12345678901234567890123 # bare\nzoom = 1_000\n[bailout]\niterations = 9");
  CHECK(tables == View{point("-0.12345678901234567890123", "0"), number("1000"), 9, {}, {}});
}

TEST_CASE("an .f3.toml's formula is ours or is refused by name", "[f3]") {
  CHECK(formula_of("") == Formula{});
  CHECK(formula_of("neg_y = true\npower = 5") == Formula{Rule::tricorn, 5});
  CHECK(formula_of("neg_x = true") == Formula{Rule::tricorn, 2});
  CHECK(formula_of("neg_x = true\nneg_y = true") == Formula{});
  CHECK(formula_of("power = 3\n[[formula]]\npower = 3") == Formula{Rule::mandelbrot, 3});
  CHECK(formula_of("opcodes = 'absx absy store sqr mul add'") == Formula{Rule::burning_ship, 3});
  CHECK(formula_of("opcodes = 'sqr sqr mul add'") == Formula{Rule::mandelbrot, 5});
  CHECK_THAT(refusal(with_formula("abs_x = true")), ContainsSubstring("power 2 with the folds “abs_x”"));
  CHECK_THAT(refusal(with_formula("neg_x = true\npower = 3")), ContainsSubstring("neg_x"));
  CHECK_THAT(refusal(with_formula("abs_x = true\nabs_y = true\nneg_y = true")), ContainsSubstring("neg_y"));
  CHECK_THAT(refusal(with_formula("[[formula]]\nneg_y = true")), ContainsSubstring("hybrid"));
  CHECK_THAT(refusal(with_formula("opcodes = 'sqr absx add'")), ContainsSubstring("sqr absx add"));
  CHECK_THAT(refusal(with_formula("power = 65")), ContainsSubstring("limit of 64"));
}

TEST_CASE("a file that is no location is refused with the cause", "[files]") {
  CHECK_THAT(refusal(read_any("Title\nlocation.real = \"0\"\nlocation.imag = \"0")), ContainsSubstring("Line 3"));
  CHECK_THAT(refusal(read_any("location.zoom = '1'\n[?]")), ContainsSubstring("Line 2"));
  std::string nested = "location.zoom = '1'\n";
  for (int depth = 0; depth < 100'000; ++depth) {
    nested += "a.";
  }
  CHECK_THAT(refusal(read_any(nested + "a = 1")), ContainsSubstring("keys"));
  CHECK_THAT(refusal(read_any("")), ContainsSubstring("empty"));
  CHECK_THAT(refusal(read_any("GIF89a\x01\x02\x03")), ContainsSubstring("neither text nor a PNG"));
  CHECK_THAT(refusal(read_any("Dear class,\nplease bring a pencil.")), ContainsSubstring(".kfr"));
}

TEST_CASE("any view reads back from both kinds of file", "[files][property]") {
  Random random(4);
  for (int round = 0; round < 100; ++round) {
    Location location;
    location.view = random.view();
    location.flip = random.below(2) == 0;
    for (const auto write : {write_kfr, write_f3_toml}) {
      const Reading reading = accepted(read_any(accepted(write(location, 1))));
      CHECK(reading.location == location);
      CHECK(reading.left_out.empty());
    }
  }
}

TEST_CASE("a file gets the automatic step limit as a number, and no Julia set", "[files]") {
  Location location;
  for (const auto write : {write_kfr, write_f3_toml}) {
    location.view.julia.reset();
    CHECK(view_of(accepted(write(location, 750))).iterations == 750U);
    location.view.julia = point("0", "1");
    CHECK_THAT(refusal(write(location, 750)), ContainsSubstring("Julia"));
  }
}

TEST_CASE("a .kfr comes with a warning if Kalles Fraktaler lacks its formula", "[kfr]") {
  const auto warning = [](Formula formula) { return kfr_warning({.view = {.formula = formula}}); };
  CHECK_THAT(warning({Rule::burning_ship, 8}), ContainsSubstring("Burning Ship of power 8"));
  CHECK_THAT(warning({Rule::tricorn, 6}), ContainsSubstring("tricorn of power 6"));
  CHECK(warning({Rule::burning_ship, 5}).empty());
  CHECK(warning({Rule::mandelbrot, 30}).empty());
}

TEST_CASE("an .f3.toml of version 1 opens as it was saved", "[toml]") {
  const auto file = [](const std::string& reflect) {
    return "program = \"fraktaler-3\"\nlocation.real = \"-1.762\"\nlocation.imag = \"-0.028\"\nlocation.zoom = "
           "\"4e1\"\n"
           "bailout.iterations = 250\nbailout.maximum_reference_iterations = 250\n"
           "bailout.maximum_perturb_iterations = 250\nbailout.maximum_bla_steps = 250\ntransform.reflect = " +
           reflect + "\n\n[[formula]]\nabs_x = true\nabs_y = true\nneg_y = false\npower = 2\n";
  };
  const View view{point("-1.762", "-0.028"), number("40"), 250, {Rule::burning_ship, 2}};
  CHECK(accepted(read_any(file("true"))).location == Location{.view = view});
  CHECK(accepted(read_any(file("false"))).location == Location{.view = view, .flip = true});
}

TEST_CASE("a .kfr of version 1 opens as it was saved", "[kfr]") {
  const std::string front =
      "Re: -1.762\r\nIm: -0.028\r\nZoom: 4E1\r\nIterations: 250\r\nPower: 2\r\nFractalType: 1\r\n";
  const View view{point("-1.762", "-0.028"), number("40"), 250, {Rule::burning_ship, 2}};
  CHECK(accepted(read_any(front + "ImagPointsUp: 1\r\n")).location == Location{.view = view});
  CHECK(accepted(read_any(front + "ImagPointsUp: 0\r\n")).location == Location{.view = view, .flip = true});
}
