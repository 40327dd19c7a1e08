#pragma once

#include "explorer/model/session.hpp"
#include "explorer/shell/lift.hpp"
#include "explorer/shell/status.hpp"
#include "explorer/ui/ui.hpp"

namespace mandelhop {

/// Lays out the whole screen: the picture, what is drawn over it, the bars, and the open panel.
class Interface {
 public:
  void build(Ui& ui, Session& session);
  /// What the bars, the open panel and the insets leave free.
  const to_page::NoticeRoom& notice_room() const { return notice_room_; }

 private:
  Box panel_box(const Ui& ui) const;
  void panel(Ui& ui, Session& session, const Box& box);

  /// As measured in the last pass.
  float panel_content_height_ = 0;
  Lift lift_;
  to_page::NoticeRoom notice_room_;
  Status status_;
};

}  // namespace mandelhop
