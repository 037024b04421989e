#include "solve/common/watch.hpp"

#include <chrono>
#include <utility>

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

namespace lotmaint {

double now() {
#ifdef __EMSCRIPTEN__
  return emscripten_get_now() / 1000;
#else
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#endif
}

Watch::Watch(double time_limit, std::function<bool()> on_tick)
    : on_tick_(std::move(on_tick)),
      start_(now()),
      deadline_(start_ + time_limit),
      next_tick_(start_) {}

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
