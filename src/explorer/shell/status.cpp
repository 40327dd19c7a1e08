#include "explorer/shell/status.hpp"

#include "explorer/model/commands.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/overlays/overlays.hpp"
#include "explorer/shell/bars.hpp"
#include "explorer/ui/widgets.hpp"
#include "math/typed/typed_rule.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace mandelhop {
namespace {

/// A quicker picture is done before a progress bar could be read.
constexpr double seconds_before_progress = 0.3;
constexpr double seconds_before_way_out = 2;

std::string_view hint_for(const Session& session, bool has_moved) {
  const bool touch = session.page.touch;
  if (session.errands.busy() && !(session.errands.nucleus().busy() && session.instruments.panel == PanelId::flag)) {
    return "Searching… Move the picture to stop";
  }
  switch (session.instruments.tool) {
    case Tool::box: return "Drag a box around what you want to see";
    case Tool::plant: return touch ? "Tap to plant the flag" : "Click to plant the flag";
    case Tool::hover: return "Click to leave the flag there";
    case Tool::zoom: break;
  }
  if (session.instruments.panel != PanelId::none) {
    return {};
  }
  if (session.page.asleep) {
    return touch ? "Tap to start exploring" : "Click to zoom in, and to use the wheel";
  }
  if (has_moved) {
    return {};
  }
  return touch ? "Tap or pinch to zoom · drag to move" : "Click or scroll to zoom · drag to move";
}

/// Opens a card at the bottom of the room: in the middle of the screen, or as near to it as the room allows.
void begin_card(Ui& ui, const std::string& id, const std::string& label, const Box& room, ImVec2 size, ImVec2 padding) {
  const float left = std::max(std::min(ui.screen.centre().x - size.x / 2, room.right() - size.x), room.x);
  const Box box = ui.sided({std::round(left), room.bottom() - size.y, size.x, size.y});
  ui.card(box);
  ui.begin({id, label, box, padding});
}

/// An automatic limit lengthens its reference orbit within the survey, and that too can be the long wait.
Progress as_shown(Progress now, const Progress& before) {
  if (now.stage == Stage::survey && !now.has_picture && now.reference_steps > before.reference_steps) {
    now.stage = Stage::reference;
    now.fraction = static_cast<double>(now.reference_steps) / std::max<Steps>(now.limit, 1);
  }
  return now;
}

void progress_card(Ui& ui, Session& session, const Box& room, const Progress& progress) {
  const bool stuck = !progress.has_picture && session.seconds_waited() > seconds_before_way_out;
  begin_card(ui, "progress", "Progress", room, {std::min(ui.px(236), room.width), ui.px(stuck ? 94 : 46)},
             {ui.px(14), ui.px(5)});
  const std::string stage = stage_text(progress);
  ui.write_in(Ui::pen(), Face::small, Ui::place(Ui::width(), ui.px(16)), 0.5F, ui.theme.ink, stage);
  progress_bar(ui, stage, progress.fraction);
  if (stuck && wide_button(ui, "Leave this place")) {
    session.page.can_undo ? undo(session) : go_home(session);
  }
  ui.end();
}

/// "Keep going" has just been tried here, and brought nothing.
bool is_the_end(const Session& session) { return session.picture.kept_going() && session.picture.progress().in_vain; }

void too_deep_card(Ui& ui, const Box& room) {
  const std::string sentence = typed::too_deep_sentence();
  const ImVec2 padding{ui.px(14), ui.px(10)};
  const float width = std::min(ui.px(296), room.width);
  const float height = ui.measure(Face::body, sentence, width - 2 * padding.x).y + 2 * padding.y;
  begin_card(ui, "depth", "About the picture", room, {width, height}, padding);
  paragraph(ui, sentence);
  ui.end();
}

std::string sentence_for(const Session& session, Darkness darkness) {
  if (darkness == Darkness::inside && typed::is_own(session.navigator.view())) {
    return "Every bunny here seems to stay, but that is not proved.";
  }
  const Progress progress = session.picture.progress();
  return is_the_end(session) ? end_sentence(std::max(progress.limit, progress.looked_ahead))
                             : darkness_sentence(darkness);
}

void card_text(Ui& ui, Face face, const Box& box, const std::string& sentence) {
  ui.write(Ui::pen(), face, {box.x, box.centre().y}, {0, 0.5F}, ui.theme.ink, sentence, box.width);
  ui.mirror.add({"text", "text", box, {{"text", sentence}}});
}

bool close_button(Ui& ui, const Box& box) { return icon_button(ui, box, {"close", "Close this note"}); }

/// Small and quiet, since most views of the Burning Ship have it. True if the reader closes it.
bool some_not_yet_card(Ui& ui, Session& session, const Box& room) {
  constexpr std::string_view more = "Keep going";
  const std::string sentence = sentence_for(session, Darkness::some_not_yet);
  const float more_width = is_the_end(session) ? 0 : ui.measure(Face::body, more).x + ui.px(30);
  const float width = std::min(std::max(more_width + ui.px(200), ui.px(280)), room.width);
  // In a narrow room the button goes beneath the words.
  const bool stacked = more_width > 0 && width < more_width + ui.px(170);
  const float words_width = width - ui.px(60) - (stacked ? 0 : more_width);
  const float height = std::max(ui.measure(Face::small, sentence, words_width).y, ui.px(40));
  begin_card(ui, "darkness", "About the black", room, {width, height + ui.px(stacked ? 56 : 8)}, {ui.px(4), ui.px(4)});
  card_text(ui, Face::small, ui.flow(words_width + ui.px(8), height).narrowed(ui.px(4)), sentence);
  const Box card = Ui::window();
  if (more_width > 0 && (stacked ? wide_button(ui, more) : button(ui, more))) {
    keep_going(session);
  }
  const bool closed =
      close_button(ui, Ui::sided(card, {card.right() - ui.px(44), card.y + ui.px(4), ui.px(40), ui.px(40)}));
  ui.end();
  return closed;
}

/// For a picture with nothing in it to see. True if the reader closes it.
bool nothing_to_see_card(Ui& ui, Session& session, const Box& room, Darkness darkness) {
  const std::string sentence = sentence_for(session, darkness);
  const bool offers_more = darkness == Darkness::all_not_yet && !is_the_end(session);
  const ImVec2 padding{ui.px(14), ui.px(10)};
  const float width = std::min(ui.px(darkness == Darkness::all_not_yet ? 280 : 232), room.width);
  const float words_width = width - 2 * padding.x - ui.px(28);
  const float words_height = ui.measure(Face::body, sentence, words_width).y;
  const float height = words_height + ui.px(offers_more ? 96 : 48) + 2 * padding.y;
  begin_card(ui, "darkness", darkness == Darkness::outside ? "About the picture" : "About the black", room,
             {width, height}, padding);
  card_text(ui, Face::body, Ui::place(words_width, words_height), sentence);
  if (offers_more && wide_button(ui, "Keep going", Emphasis::strong)) {
    keep_going(session);
  }
  if (wide_button(ui, "Back to the edge", offers_more ? Emphasis::plain : Emphasis::strong)) {
    session.errands.find_edge(session.navigator.view(), darkness == Darkness::outside);
  }
  const Box card = Ui::window();
  const bool closed = close_button(ui, Ui::sided(card, {card.right() - ui.px(40), card.y, ui.px(40), ui.px(40)}));
  ui.end();
  return closed;
}

}  // namespace

float Status::build(Ui& ui, Session& session, const Box& room) {
  if (!first_view_ && session.picture.coarseness() != 0) {
    first_view_ = session.navigator.view();
  }
  has_moved_ = has_moved_ || (first_view_ && *first_view_ != session.navigator.view());
  if (session.now() - progress_time_ > 0.25) {
    progress_ = as_shown(session.picture.progress(), progress_);
    progress_time_ = session.now();
  }

  // Cards are tall enough to reach the zoom bar, which a hint passes beneath.
  const Box for_cards = clear_of_zoom_bar(ui, room);
  const Darkness darkness = session.picture.darkness();
  const bool has_room =
      for_cards.width >= ui.px(216) && for_cards.height >= ui.px(darkness == Darkness::some_not_yet ? 48 : 160);
  const bool at_rest = !session.errands.busy() && !session.in_flight() && !session.gestures.pressed();
  const View& view = session.navigator.view();
  const bool small = darkness == Darkness::some_not_yet;
  const bool closed = closed_at_ && (small ? same_set(*closed_at_, view) : *closed_at_ == view);
  if (session.seconds_waited() > seconds_before_progress) {
    progress_card(ui, session, for_cards, progress_);
  } else if (has_room && typed::is_too_deep(view, session.navigator.size())) {
    too_deep_card(ui, for_cards);
  } else if (darkness != Darkness::plain && !closed && at_rest && has_room && session.instruments.tool == Tool::zoom) {
    if (small ? some_not_yet_card(ui, session, for_cards) : nothing_to_see_card(ui, session, for_cards, darkness)) {
      closed_at_ = view;
    }
  } else if (const std::string_view hint = hint_for(session, has_moved_); !hint.empty()) {
    const ImVec2 size = tag_size(ui, hint);
    const float left = std::min(std::max(ui.screen.centre().x - size.x / 2, room.x), ui.screen.width - size.x);
    const Box tag = ui.sided({left, room.bottom() - size.y, size.x, size.y});
    draw_tag(ui, tag.first(), {}, hint);
    return tag.y;
  } else {
    return room.bottom();
  }
  return ui.latest_card().y;
}

}  // namespace mandelhop
