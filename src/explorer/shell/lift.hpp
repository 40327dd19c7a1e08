#pragma once

#include "explorer/model/session.hpp"
#include "explorer/ui/ui.hpp"

#include <optional>

namespace mandelhop {

/// How far the picture moves up above a sheet: to have its middle in sight, or for the flag's sheet, the flag.
class Lift {
 public:
  /// Once a pass, with the sheet's box if one is open.
  float update(const Ui& ui, const Session& session, const std::optional<Box>& sheet);

 private:
  /// A share of the screen's height. It is held, so that the picture does not move under a finger.
  std::optional<float> for_flag_;
  /// As they were in the last pass.
  ExactPoint centre_;
  std::optional<ExactPoint> flag_;
};

}  // namespace mandelhop
