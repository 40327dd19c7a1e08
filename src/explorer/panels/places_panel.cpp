#include "explorer/messages/opening.hpp"
#include "explorer/model/commands.hpp"
#include "explorer/model/opening.hpp"
#include "explorer/model/wording.hpp"
#include "explorer/panels/panels.hpp"
#include "explorer/panels/shelves.hpp"
#include "location/gallery.hpp"
#include "location/link.hpp"

#include <array>

namespace mandelhop {
namespace {

void go_to(Ui& ui, Session& session) {
  if (const auto text = text_field(ui, {go_to_label, "Go", "", "A point such as −0.75 + 0.1i, or a link", 2})) {
    open_text(session, as_read_here(*text));
  }
}

void gallery_tile(Ui& ui, Session& session, const GalleryPlace& place, float width) {
  const float picture_height = std::round(width * 0.625F);
  const float caption_height = std::max(ui.measure(Face::small, place.credit, width).y, ui.px(18));
  const Box tile = ui.flow(width, picture_height + ui.px(24) + caption_height);
  const Box picture{tile.x, tile.y, width, picture_height};
  const std::string credit = place.credit.empty() ? "" : say(place.credit);
  const std::string title = with_raised_powers(say(place.title));
  const auto reading = credit.empty() ? read_link(place.link) : Error{};
  const std::string caption =
      reading ? say("Zoom {zoom}", {{"zoom", rounded_text(reading->location.view.zoom.to_wide())}}) : credit;

  Ui::pen().AddRectFilled(picture.first(), picture.last(), ui.theme.wash, ui.px(12));
  ui.write_in(Ui::pen(), Face::small, {tile.x, picture.bottom() + ui.px(3), width, ui.px(18)}, 0, ui.theme.ink, title);
  ui.write(Ui::pen(), Face::small, {tile.x, picture.bottom() + ui.px(20)}, {}, ui.theme.quiet_ink, caption, width);

  const std::string id(place.id);
  const std::string label = title + ". " + caption;
  ui.mirror.add({"thumbnail", id + " picture", picture, {{"asset", "gallery-" + id + ".webp"}}});
  if (ui.mirror.add({"button", id, tile, {{"aria-label", label}, {"title", label}}})) {
    visit_link(session, std::string(place.link) + (session.navigator.location().axes ? "&axes=1" : ""));
  }
}

void sights(Ui& ui, Session& session) {
  if (wide_button(ui, "Surprise me", Emphasis::strong)) {
    session.find_surprise();
  }
  const float width = std::floor((Ui::width() - ui.px(6)) / 2);
  for (const GalleryPlace& place : gallery()) {
    gallery_tile(ui, session, place, width);
  }
}

}  // namespace

void places_panel(Ui& ui, Session& session) {
  go_to(ui, session);
  constexpr std::array<std::string_view, 2> lists{"Sights", "Bookmarks"};
  if (const auto picked = choice(ui, lists, session.instruments.bookmarks ? 1 : 0)) {
    session.instruments.bookmarks = *picked == 1;
  }
  if (button(ui, "Open a file…")) {
    session.send(to_page::ChooseFile{false});
  }
  session.instruments.bookmarks ? saved_bookmarks(ui, session) : sights(ui, session);
}

}  // namespace mandelhop
