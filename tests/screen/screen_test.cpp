#include "explorer/messages/sound.hpp"
#include "explorer/waiting.hpp"
#include "fake_page.hpp"
#include "location/link.hpp"
#include "location/stops.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>

#include <algorithm>

namespace mandelhop {
namespace {

constexpr Size laptop{900, 600};

std::string knob_report(KnobAction action, Spot to = {}, double steps = 0) {
  return to_json(KnobReport{action, to, steps});
}

const Stops& stops_on(const FakePage& page) { return page.session().navigator.location().colours.stops; }

}  // namespace

TEST_CASE("A message that breaks its description is an error, and changes nothing", "[messages]") {
  const auto [name, text, complaint] = GENERATE(table<std::string, std::string, std::string>({
      {"wheel", R"({"at":{"x":1,"y":2}})", "doublings is missing"},
      {"wheel", R"({"at":{"x":1},"doublings":1})", "y is missing"},
      {"wheel", R"({"at":{"x":1,"y":2},"doublings":"1"})", "doublings is missing or wrong"},
      {"pointer", R"({"phase":0,"id":1,"at":{"x":1,"y":2},"grip":"box"})", "phase"},
      {"pointer", R"({"phase":"up","id":1.5,"at":{"x":1,"y":2},"grip":"box"})", "id"},
      {"fly", R"({"heading":"inwards","joinsStep":true})", "aim"},
      {"key", "h", "no JSON object"},
      {"sneeze", "{}", "Nothing takes it"},
  }));
  FakePage page(laptop, {"re=0&im=1&zoom=4", ""});
  const Location before = page.session().navigator.location();
  CHECK_FALSE(page.deliver({name, text}));
  const auto fault = page.last<to_page::Fault>();
  REQUIRE(fault);
  CHECK(fault->sentence.find(complaint) != std::string::npos);
  CHECK(page.session().navigator.location() == before);
}

TEST_CASE("Messages are JSON in the page's spelling", "[messages]") {
  CHECK(to_json(to_module::Fly{Heading::outwards, Spot{0.5, -2}, true}) ==
        R"({"heading":"outwards","aim":{"x":0.5,"y":-2},"joinsStep":true})");
  const std::string awkward = "\"\\\t\n兔";
  CHECK(from_json<to_page::SaveText>(to_json(to_page::SaveText{"", awkward}))->contents == awkward);
}

TEST_CASE("No inset, bar or notice covers another, or the flag's label", "[screen]") {
  const Size screen = GENERATE(laptop, Size{640, 400}, Size{390, 388}, Size{860, 555});
  FakePage page(screen, {"re=-0.6&im=0.2&zoom=8&iterations=20", ""});
  page.send(to_module::Key{"m"});
  for (const float across : {0.1F, 0.5F, 0.62F, 0.75F, 0.85F}) {
    for (const float down : {0.2F, 0.35F, 0.5F}) {
      CAPTURE(screen.width, across, down);
      page.send(
          to_module::Plant{{across * static_cast<float>(screen.width), down * static_cast<float>(screen.height)}});
      page.settle();
      const std::vector<FakePage::Words> words = FakePage::words();
      const auto label = std::ranges::find_if(words, [](const FakePage::Words& some) {
        return some.text.starts_with("Escapes") || some.text.starts_with("Stays");
      });
      REQUIRE(label != words.end());
      const to_page::NoticeRoom room = *page.last<to_page::NoticeRoom>();
      const Box box = box_of(room.box);
      const Box notice{box.x, room.from_bottom ? box.bottom() - 44 : box.y, box.width, 44};
      for (const FakePage::Element& element : page.elements()) {
        CAPTURE(element.twin.id);
        if (element.twin.kind == "group" && element.group != "flag") {
          CHECK_FALSE(element.box.overlaps(label->box));
          CHECK_FALSE(element.box.overlaps(notice));
        }
      }
    }
  }
}

TEST_CASE("A copy that is found stands clear of the panel", "[screen]") {
  const Size screen = GENERATE(laptop, Size{640, 400});
  FakePage page(screen, {"re=-1.75&im=0&zoom=20&flag=-1.75,0", ""});
  page.press("Flag");
  page.press("The nearest small copy");
  page.settle();
  const std::vector<FakePage::Element> all = page.elements();
  const auto handle =
      std::ranges::find(all, "handle", [](const FakePage::Element& element) { return element.twin.kind; });
  REQUIRE(handle != all.end());
  // The flag is on the copy's heart, and its head reaches a quarter of the picture's height further left.
  CHECK(handle->box.x + 16 - static_cast<float>(screen.height) / 4 > page.find("The flag: title bar")->box.right());
}

TEST_CASE("A palette's stop that has passed its neighbour is still the one that keys act on", "[screen]") {
  FakePage page(laptop, {"stops=ff0000@0.1,00ff00@0.3,0000ff@0.9", ""});
  page.press("Colours");
  page.press("Your own…");
  page.press("Colour 1", knob_report(KnobAction::choose));
  page.press("Colour 1", knob_report(KnobAction::drag, {0.2F, 0.2F}));
  REQUIRE(stops_on(page)[1].colour == 0xff0000);
  const double dropped_at = stops_on(page)[1].position;
  page.press("Colour 1", knob_report(KnobAction::step, {}, 1));
  CHECK(stops_on(page)[1].position > dropped_at);
  page.press("Colour 1", knob_report(KnobAction::remove));
  CHECK(stops_text(stops_on(page)) == "00ff00@0.3,0000ff@0.9");
}

TEST_CASE("A long palette shows its stops a few at a time, and each can be reached", "[screen]") {
  std::string link = "stops=000000";
  for (int stop = 1; stop < 128; ++stop) {
    link += "," + std::to_string(100'000 + stop);
  }
  FakePage page(laptop, {link, ""});
  page.press("Colours");
  page.press("Your own…");
  const Stops before = stops_on(page);
  std::vector<bool> reached(128);
  for (int part = 0; part < 32; ++part) {
    float free_from = 0;
    for (const FakePage::Element& element : page.elements()) {
      if (const std::string label = element.attribute("aria-label"); label.starts_with("Colour ")) {
        reached.at(std::stoul(label.substr(7)) - 1) = true;
        CHECK(element.box.x >= std::exchange(free_from, element.box.right()));
      }
    }
    page.press("Part of the palette", knob_report(KnobAction::step, {}, 1));
  }
  CHECK(std::ranges::count(reached, false) == 0);
  CHECK(stops_on(page) == before);
}

TEST_CASE("After a reload in a Julia set, the swap leads back to the place that was left", "[screen]") {
  const std::string link = "re=-0.12&im=0.75&zoom=80&flag=-0.12,0.75";
  Waypoint address;
  {
    FakePage page(laptop, {link, ""});
    page.send(to_module::Key{"j"});
    page.send(to_module::Key{"+"});
    address = page.address();
  }
  FakePage page(laptop, address);
  REQUIRE(page.session().navigator.view().julia);
  page.send(to_module::Key{"j"});
  CHECK(page.session().navigator.location() == read_link(link)->location);
}

TEST_CASE("The page hears that antialiasing is over only once the insets' is too", "[screen]") {
  // The picture is all black, which needs none.
  FakePage page(laptop, {"re=-0.1&im=0.2&zoom=1000&flag=-0.1,0.2", ""});
  page.press("Flag");
  page.press("Show its Julia set", "1");
  page.frame();
  repeat_until([&] { return !page.last<to_page::State>()->refining; }, [&] { page.frame(); });
  REQUIRE(page.session().other_side.field() != nullptr);
  CHECK_FALSE(page.session().other_side.refining());
}

TEST_CASE("A label is kept while it is shown, and no longer", "[screen]") {
  Lettering lettering([](const TextOrder&) { return SetText{2, 2, 0, {}}; });
  const std::uintptr_t gone = lettering.run({.text = "Zoom 10"}).id;
  const std::uintptr_t kept = lettering.run({.text = "Flag"}).id;
  lettering.begin_pass();
  CHECK(lettering.run({.text = "Flag"}).id == kept);
  lettering.begin_pass();
  CHECK(lettering.texture(kept));
  CHECK_FALSE(lettering.texture(gone));
}

TEST_CASE("The flag is heard only while the switch is on", "[screen]") {
  FakePage page(laptop, {"flag=-1,0", ""});
  page.press("Flag");
  page.settle();
  CHECK_FALSE(page.last<to_page::PlayTune>());
  page.press("Hear the bunny");
  repeat_until([&] { return page.last<to_page::PlayTune>().has_value(); }, [&] { page.frame(); });
  CHECK(page.last<to_page::PlayTune>()->period == 2);
  CHECK_FALSE(page.last<to_page::Silence>());
  page.press("Put it away");
  page.frame();
  CHECK(page.last<to_page::Silence>());
}

}  // namespace mandelhop
