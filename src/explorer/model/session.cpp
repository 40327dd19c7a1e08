#include "explorer/model/session.hpp"

#include "explorer/messages/history.hpp"
#include "explorer/model/wording.hpp"
#include "location/link.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace mandelhop {
namespace {

/// How long an outdated picture may go on, in seconds. See `Picture::update`.
constexpr double patience_in_flight = 0.3;
constexpr double patience_in_drag = 0.1;

constexpr double refit_in_flight = 0.7;

/// A picture in flight is gone in a moment, so it gets no more pixels than can be coloured between two frames.
Size size_in_flight(Size size) {
  const double share = std::min(std::sqrt(SlicedPainter::pixels_a_slice / static_cast<double>(size.area())), 1.0);
  const int height = std::max(static_cast<int>(size.height * share), 1);
  return {static_cast<int>(std::ceil(1.0 * height * size.width / size.height)), height};
}

}  // namespace

void Session::resize(const PictureSizes& sizes) {
  sizes_ = sizes;
  navigator.resize(sizes.main);
}

void Session::set_time(double now) {
  now_ = now;
  navigator.advance(now);
}

void Session::update() {
  pilot.advance(navigator, now_);
  if (!gestures.pressed() && !pilot.flying()) {
    navigator.recorder().finish_if_idle(now_);
  }
  if (!picture.busy() || in_flight() || navigator.recorder().pending()) {
    waiting_since_ = now_;
  }
  if (const auto news = errands.advance(navigator); news && !*news) {
    complain(news->error());
  } else if (news && !(*news)->empty()) {
    tell(**news);
  }
  update_pictures();
  if (const auto error = picture.take_error()) {
    complain(*error);
  }
  if (deepening.advance(picture, navigator.view())) {
    navigator.recorder().note(location_as_seen(), Record::amend, now_);
  }

  const Progress progress = picture.progress();
  if (navigator.view().iterations) {
    limit_ = *navigator.view().iterations;
  } else if (progress.has_picture && !in_flight()) {
    limit_ = progress.limit;
  }
  journey.update(navigator.view(), navigator.location().flag, limit_, now_);
  listening.update(*this);
  announce_changes();
}

void Session::update_pictures() {
  const ColourSettings colours = colour_settings(navigator.location().colours);
  // On a dense screen each pixel is already finer than the eye.
  const int full_samples = sizes_.density >= 2 ? 4 : 8;
  const int samples = instruments.antialias ? full_samples : 1;

  View view = navigator.view();
  if (in_flight()) {
    const PictureOrder glimpse{navigator.camera().shown(), size_in_flight(sizes_.main), colours, 1, refit_in_flight};
    picture.update(glimpse, now_, patience_in_flight);
  } else if (gestures.pressed() && view != view_at_press_ && view.zoom == view_at_press_.zoom) {
    // A pan keeps its limit and its colours, so that what it uncovers is quickly done and shows no seam.
    view.iterations = limit();
    picture.update({view, sizes_.main, colours, samples, 0}, now_, patience_in_drag);
  } else {
    view = picture.kept_going() ? view : location_as_seen().view;  // As after a change of the window's size.
    picture.update({view, sizes_.main, colours, samples, 1, true}, now_, gestures.pressed() ? patience_in_drag : 0);
  }

  if (const auto other = shows_other_side() ? navigator.other_side(sizes_.inset) : std::nullopt) {
    other_side.update({*other, sizes_.inset, colours, samples}, now_, patience_in_drag);
  } else {
    other_side.rest();
  }

  if (instruments.minimap) {
    View map = whole_set(navigator.view(), sizes_.inset);
    map.iterations.reset();
    minimap.update({map, sizes_.inset, colours, samples}, now_);
  } else {
    minimap.rest();
  }
}

void Session::find(NucleusGoal goal) {
  if (typed::is_own(navigator.view())) {
    complain({"This search does not work for a rule of your own."});
    return;
  }
  errands.find_nucleus(navigator, goal, limit(), goal == NucleusGoal::small_copy && instruments.stop_short);
  instruments.show_find = true;
}

void Session::find_surprise() {
  errands.find_surprise(navigator.view(), std::bit_cast<std::uint64_t>(now_));
  instruments.show_find = true;
}

bool Session::shows_other_side() const {
  return navigator.view().julia || (instruments.julia && navigator.location().flag);
}

bool Session::busy() const {
  return picture.busy() || other_side.busy() || minimap.busy() || journey.busy() || errands.busy() || pilot.flying() ||
         navigator.camera().moving() || navigator.recorder().pending();
}

bool Session::refining() const { return picture.refining() || other_side.refining() || minimap.refining(); }

bool Session::active() const { return busy() || refining() || journey.playing() || listening.busy(); }

void Session::announce_changes() {
  const Location& location = navigator.location();
  if (busy() || location == announced_) {
    return;
  }
  std::string news;
  if (location.view != announced_.view) {
    const Gap zoom{"zoom", rounded_text(location.view.zoom.to_wide())};
    news = location.view.julia ? say("Julia set at zoom {zoom}. The picture is finished.", {zoom})
                               : say("Zoom {zoom}. The picture is finished.", {zoom});
    news += " ";
    if (picture.darkness() != Darkness::plain) {
      news += darkness_sentence(picture.darkness()) + " ";
    }
  }
  if (location.flag) {
    news += say("The flag’s bunny: {fate}.", {{"fate", outcome_label(journey.trace(), journey.limit())}});
  }
  announced_ = location;
  send(to_page::Announcement{news});
}

std::vector<Message> Session::take_messages() {
  std::vector<Message> messages;
  for (const HistoryEntry& entry : navigator.recorder().take_entries()) {
    const Waypoint waypoint{link_fragment(deepening.with_limit(entry.location)),
                            navigator.left_behind ? link_fragment(*navigator.left_behind) : ""};
    messages.push_back(entry.is_new ? encoded(to_page::PushLink{waypoint}) : encoded(to_page::ReplaceLink{waypoint}));
  }
  for (Message& message : std::exchange(outbox_, {})) {
    messages.push_back(std::move(message));
  }
  return messages;
}

}  // namespace mandelhop
