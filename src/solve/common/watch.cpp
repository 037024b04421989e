#include "solve/common/watch.hpp"

#include <chrono>
#include <utility>

#ifdef __EMSCRIPTEN__
extern "C" double lotmaint_now();
#endif

namespace lotmaint {

double now() {
#ifdef __EMSCRIPTEN__
  return lotmaint_now() / 1000;
#else
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#endif
}

Watch::Watch(double time_limit, std::function<bool()> on_tick)
    : on_tick_(std::move(on_tick)),
      start_(now()),
      deadline_(start_ + time_limit),
      next_tick_(start_),
      phase_start_(start_) {}

void Watch::enter(Phase phase) {
  if (phase == phase_) return;
  const double time = now();
  phases_[static_cast<int>(std::exchange(phase_, phase))] +=
      time - std::exchange(phase_start_, time);
}

PhaseTimes Watch::phases() const {
  PhaseTimes times = phases_;
  times[static_cast<int>(phase_)] += now() - phase_start_;
  return times;
}

bool Watch::expired() {
  constexpr double tick = 0.004;
  if (stopped_) return true;
  const double time = now();
  if (on_tick_ && time >= next_tick_) {
    stopped_ = on_tick_();
    next_tick_ = now() + tick;
  }
  return stopped_ || time >= deadline_;
}

}  // namespace lotmaint
