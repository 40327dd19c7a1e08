#include "explorer/shell/application.hpp"

#include "explorer/messages/history.hpp"
#include "explorer/overlays/overlays.hpp"
#include "explorer/shell/receiving.hpp"
#include "explorer/shell/software_display.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

namespace mandelhop {
namespace {

/// What a pixel of the main picture may come to, in two renderers, its layers and the antialiasing.
constexpr std::size_t bytes_a_pixel = 160;
/// Past this many pixels to a CSS pixel, a picture takes longer and looks the same.
constexpr double most_density = 2;

Size scaled(Size size, double factor) {
  return {std::max(static_cast<int>(std::lround(size.width * factor)), 1),
          std::max(static_cast<int>(std::lround(size.height * factor)), 1)};
}

/// For the benchmark.
std::optional<double> blur_in_flight(const Session& session) {
  if (!session.pilot.flying()) {
    return std::nullopt;
  }
  const auto placed = session.picture.layers().placed_in(session.navigator.camera().shown(), session.sizes().main);
  return placed.empty() ? std::numeric_limits<double>::infinity() : std::round(placed.back().blur);
}

}  // namespace

Application::Application(std::size_t memory, DisplayOpener open_hardware_display, Typesetter typesetter)
    : memory_(memory), open_hardware_display_(open_hardware_display), ui_(typesetter) {
  ImGui::GetIO().IniFilename = nullptr;
}

bool Application::receive(Incoming incoming, double now) {
  using namespace to_module;
  session_.set_time(now);
  const Location before = session_.navigator.location();
  receive_screen(incoming);
  receive_input(ui_, session_, incoming);
  receive_history(session_, incoming);
  receive_opening(session_, incoming);
  receive_page_news(session_, incoming);
  exporter_.receive(session_, incoming);
  if (const std::string fault = incoming.fault(); !fault.empty()) {
    session_.send(to_page::Fault{fault});
    return false;
  }

  // A control's input is taken at once, so that the next cannot overtake it, and what it shows is never stale.
  if (incoming.is<ControlInput, Key, Shelf, HistoryState>()) {
    lay_out();
  }
  // What the input set going has not begun yet, so the page must not take the picture for final.
  const bool moved = session_.navigator.location() != before;
  unseen_change_ = unseen_change_ || incoming.is<Resize, ControlInput, Key>() || moved;
  // The page has frames to draw after these, and more of the same is likely to follow. Not so after a link.
  const bool steered = moved && incoming.is<Pointer, Wheel, Key>();
  if (steered || incoming.is<Resize>() || session_.gestures.pressed()) {
    spare_a_core();
  }
  report_state();
  return incoming.was_of_use;
}

void Application::receive_screen(Incoming& incoming) {
  if (const auto input = incoming.as<to_module::ControlInput>()) {
    ui_.mirror.receive_input(input->id, input->value);
  } else if (const auto scroll = incoming.as<to_module::Scroll>()) {
    ui_.mirror.receive_scroll(scroll->group, std::round(scroll->offset));
  } else if (const auto size = incoming.as<to_module::Resize>()) {
    resize(*size);
  } else if (const auto theme = incoming.as<to_module::Theme>()) {
    ui_.theme = *theme;
  } else if (const auto sheet = incoming.as<to_module::ArtSheet>()) {
    ui_.art.load(*sheet);
    reset_display();
  } else if (const auto display = incoming.as<to_module::OpenDisplay>()) {
    incoming.was_of_use = open_display(display->webgl);
  } else if (incoming.as<to_module::CloseDisplay>()) {
    display_.reset();
  }
}

void Application::resize(const to_module::Resize& size) {
  screen_ = {std::max(size.width, 1), std::max(size.height, 1)};
  const double ratio = size.ratio;
  ui_.scale = size.scale;
  ui_.screen = {0, 0, static_cast<float>(screen_.width), static_cast<float>(screen_.height)};
  ui_.picture = ui_.screen;
  reset_display();

  const double affordable =
      std::sqrt(static_cast<double>(memory_) / bytes_a_pixel / static_cast<double>(screen_.area()));
  const double share = std::min({1.0, most_density / ratio, affordable});
  const auto inset = static_cast<int>(ui_.px(inset_side(ui_)));
  session_.resize({scaled(screen_, share), scaled({inset, inset}, share), ratio * share});
}

bool Application::open_display(bool webgl) {
  const auto show = [this](Texture frame) {
    session_.send(to_page::PaintedFrame{frame.size.width, frame.size.height, bytes_of(frame.pixels)});
  };
  display_.reset();
  display_ = webgl ? open_hardware_display_(screen_) : open_software_display(screen_, show);
  return display_ != nullptr;
}

void Application::reset_display() {
  if (display_) {
    display_->reset(screen_);
  }
}

bool Application::frame(double now) {
  session_.set_time(now);
  session_.update();
  if (session_.pilot.flying()) {
    spare_a_core();
  }
  unseen_change_ = false;
  lay_out();
  const std::array pictures{&session_.picture.layers(), &session_.other_side.layers(), &session_.minimap.layers()};
  if (display_) {
    display_->present(*ImGui::GetDrawData(), {ui_, pictures});
  }
  report_state();
  return session_.active();
}

void Application::lay_out() {
  if (!ui_.art.loaded()) {
    return;
  }
  ImGui::GetIO().Fonts->TexID = std::bit_cast<ImTextureID>(Materials::art_id);
  // One pass takes the input, the next measures the panel that it opened, and the third fits the panel to that.
  constexpr int most_passes = 4;
  const std::string published = controls_;
  to_page::Controls controls;
  for (int pass = 0; pass < most_passes; ++pass) {
    const bool had_input = ui_.mirror.has_input();
    ui_.begin_pass();
    interface_.build(ui_, session_);
    controls = ui_.end_pass();
    const std::string previous = std::exchange(controls_, to_json(controls));
    if (controls_ == previous && !had_input) {
      break;
    }
  }
  if (controls_ != published) {
    session_.send(controls);
    session_.send(interface_.notice_room());
  }
}

void Application::report_state() {
  const Trace& trace = session_.journey.trace();
  const bool busy = unseen_change_ || session_.busy();
  const to_page::State state{.computing = busy,
                             .refining = busy || session_.refining(),
                             .coarseness = unseen_change_ ? 0 : session_.picture.coarseness(),
                             .escape_step = trace.escape_step,
                             .period = trace.period,
                             .cursor = session_.instruments.tool == Tool::zoom ? Cursor::move : Cursor::aim,
                             .blur = blur_in_flight(session_)};
  if (const std::string previous = std::exchange(state_, to_json(state)); state_ != previous) {
    session_.send(state);
  }
}

}  // namespace mandelhop
