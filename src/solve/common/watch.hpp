// The time limit and the caller's stop. Searches ask `expired` often, and read the clock for
// nothing else, so a run that ends by itself is the same everywhere.
#pragma once

#include <functional>

#include "solve/common/result.hpp"

namespace lotmaint {

// The caller's side of a long solve. Both parts are optional.
struct Host {
  // Gives the caller a turn. Returns true to stop.
  std::function<bool()> pause;
  std::function<void(const Result& so_far, bool plan_changed)> progress;
};

// Seconds on a steady clock.
double now();

class Watch {
 public:
  // `on_tick` runs every few milliseconds, and returns true to stop.
  explicit Watch(double time_limit, std::function<bool()> on_tick = {});

  bool expired();
  double elapsed() const { return now() - start_; }

  // Counts from the start, like the first limit.
  void set_time_limit(double seconds) { deadline_ = start_ + seconds; }

  // From now on, time counts toward this phase.
  void enter(Phase phase);
  PhaseTimes phases() const;

 private:
  std::function<bool()> on_tick_;
  double start_;
  double deadline_;
  double next_tick_;
  bool stopped_ = false;
  Phase phase_ = Phase::presolve;
  double phase_start_;
  PhaseTimes phases_{};
};

}  // namespace lotmaint
