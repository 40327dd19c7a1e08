#pragma once

#include "explorer/messages/page.hpp"
#include "explorer/messages/shelves.hpp"
#include "explorer/messages/wire/writing.hpp"
#include "explorer/model/deepening.hpp"
#include "explorer/model/errands.hpp"
#include "explorer/model/gestures.hpp"
#include "explorer/model/gradient.hpp"
#include "explorer/model/journey.hpp"
#include "explorer/model/listening.hpp"
#include "explorer/model/navigator.hpp"
#include "explorer/model/picture.hpp"
#include "explorer/model/pilot.hpp"
#include "explorer/model/rule_draft.hpp"
#include "render/colour/chosen_colours.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mandelhop {

enum class PanelId : std::uint8_t { none, flag, places, colours, palette, rule, share, scale, help };

/// What the pointer does to the picture.
enum class Tool : std::uint8_t { zoom, box, plant, hover };

/// What the reader has opened or switched on. No link holds these.
struct Instruments {
  PanelId panel = PanelId::none;
  Tool tool = Tool::zoom;
  bool minimap = false;
  bool julia = false;
  bool antialias = true;
  /// The search for a small copy stops where the pattern round it has doubled.
  bool stop_short = false;
  /// Until the panel is closed, the picture moves over if the panel would hide what a search has found.
  bool show_find = false;
  /// In place of the gallery.
  bool bookmarks = false;
  /// The stop that the palette panel is editing.
  std::size_t stop = 0;
  /// Where the part of a long palette that has handles begins, from 0 to 1.
  double palette_part = 0;
  /// The reader's own palette, while a named one is tried.
  Stops set_aside;
  RuleDraft rule_draft;
};

/// What the page has told of itself.
struct PageFacts : to_module::Page {
  bool can_undo = false;
  bool can_redo = false;
  to_module::Shelf bookmarks;
  to_module::Shelf palettes;
};

/// The sizes that the layout has chosen, in pixels of the pictures.
struct PictureSizes {
  Size main{1, 1};
  Size inset{1, 1};
  /// Pixels to a CSS pixel.
  double density = 1;
};

/// The explorer without a screen: its state, and the computations that follow from it.
class Session {
 public:
  Navigator navigator;
  Gestures gestures;
  Journey journey;
  Pilot pilot;
  Errands errands;
  Picture picture;
  Deepening deepening;
  Listening listening;
  /// The inset of `Navigator::other_side`.
  Picture other_side;
  Picture minimap;
  Instruments instruments;
  PageFacts page;

  void resize(const PictureSizes& sizes);
  const PictureSizes& sizes() const { return sizes_; }
  /// Sets the clock, in seconds. Call it before handling input.
  void set_time(double now);
  double now() const { return now_; }
  /// Once a frame: moves every computation on.
  void update();

  /// Until the pictures, the flag's answer and the address are final.
  bool busy() const;
  /// Until the picture and its insets are antialiased.
  bool refining() const;
  /// Whether another frame is needed even without input.
  bool active() const;
  /// How long the main picture has kept the reader waiting.
  double seconds_waited() const { return picture.busy() ? now_ - waiting_since_ : 0; }
  bool shows_other_side() const;
  /// The step limit in force: the reader's, or the last that was chosen automatically.
  Steps limit() const { return navigator.view().iterations.value_or(limit_); }

  /// For a link. After "Keep going" it names the limit, which a fresh start would not reach.
  Location location_as_seen() const { return deepening.with_limit(navigator.location()); }
  /// Whether the view is on its way somewhere, so that its pictures are only glimpses.
  bool in_flight() const { return pilot.flying() || navigator.camera().flying(); }

  void find(NucleusGoal goal);
  void find_surprise();

  void pointer(const PointerEvent& event);
  /// Begins or ends the pilot's flight. False if it does not fly, as under reduced motion.
  bool fly(Heading heading, std::optional<PicturePoint> aim = std::nullopt, Record record = Record::stroke);

  template <ForPage T> void send(const T& message) { outbox_.push_back(encoded(message)); }
  /// Shows a sentence for a while.
  void tell(std::string sentence) { send(to_page::Notice{std::move(sentence)}); }
  void complain(const Error& error) { send(to_page::Complaint{error.message}); }
  /// New history entries come first, so that an undo never overtakes the move that it undoes.
  std::vector<Message> take_messages();

 private:
  struct Click {
    PicturePoint position;
    ExactPoint target;
    double time = 0;
  };

  void perform(const Gesture& gesture);
  void click(PicturePoint position);
  void update_pictures();
  void announce_changes();

  PictureSizes sizes_;
  double now_ = 0;
  double waiting_since_ = 0;
  Steps limit_ = 250;
  /// From the pointer to the foot of the flag that it holds.
  PicturePoint grab_offset_;
  View view_at_press_;
  Location announced_;
  std::optional<Click> last_click_;
  std::vector<Message> outbox_;
};

}  // namespace mandelhop
