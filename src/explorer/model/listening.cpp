#include "explorer/model/listening.hpp"

#include "explorer/messages/sound.hpp"
#include "explorer/model/session.hpp"
#include "math/tune.hpp"

#include <algorithm>

namespace mandelhop {

void Listening::turn(Session& session, bool on) {
  on_ = on;
  on ? session.send(to_page::Listen{}) : hush(session);
}

void Listening::hush(Session& session) {
  tracer_.cancel();
  flag_.reset();
  session.send(to_page::Silence{});
}

void Listening::update(Session& session) {
  const Location& location = session.navigator.location();
  if (!on_ || !location.flag) {
    if (flag_) {
      hush(session);
    }
    return;
  }
  if (flag_ && tracer_.poll()) {
    const Trace trace = tracer_.take_trace();
    const Tune tune = tune_of(trace.path, trace.period, trace.escape_step != 0);
    session.send(to_page::PlayTune{tune.wave, tune.period, tune.escapes});
  }
  // An answer under way is waited for, or a drag at depth would never get one.
  if (!busy() && (flag_ != location.flag || !same_set(view_, location.view))) {
    flag_ = location.flag;
    view_ = location.view;
    tracer_.start(view_, *flag_, std::max(session.limit(), 2 * longest_tune));
  }
}

}  // namespace mandelhop
