// The value of the best solution so far, and what is still worth looking for.
#pragma once

#include <algorithm>
#include <cstdint>

#include "solve/common/watch.hpp"

namespace lotmaint {

// How close a bound must come to count as a proof.
struct Gap {
  double relative = 0;
  double absolute = 0;
};

class Incumbent {
 public:
  // No solution's objective reaches `ceiling`.
  Incumbent(Gap gap, double ceiling, Watch& until) : watch(until), gap_(gap), cutoff_(ceiling) {}

  double objective() const { return objective_; }

  // A part of the search whose bound reaches this holds nothing worth finding.
  double cutoff() const { return cutoff_; }

  // Whether the bound misses the cutoff by no more than the allowance on capacity may be worth.
  bool is_just_short(double bound) const {
    return bound < cutoff_ && bound > cutoff_ * (1 - 10 * closed_gap);
  }

  // Returns whether that is the best so far. A tie is not, whatever its last digits.
  bool improve(double objective) {
    if (!(objective < objective_ * (1 - sum_error))) return false;
    objective_ = objective;
    cutoff_ = std::min(objective * (1 - std::max(gap_.relative, cancellation)),
                       objective - gap_.absolute);
    return true;
  }

  Watch& watch;
  std::int64_t nodes = 0;

 private:
  Gap gap_;
  double objective_ = infinity;
  double cutoff_;
};

}  // namespace lotmaint
