// What the bounds of two searches prove about the difference between their best costs.
#pragma once

#include <optional>

#include "solve/common/result.hpp"

namespace lotmaint {

// Where a cost lies. The two are equal for a given plan, and for a proved one.
struct Bounds {
  double lower = 0;
  double upper = 0;
};

// Of the total that a search would end with, given the total of its best plan so far.
Bounds bounds_of(Policy policy, bool proved, Bounds found);

// The other cost less the base cost.
struct Margin {
  Saving saving;                 // Its share is of the other cost, which is given up.
  std::optional<double> excess;  // As a share of the base cost, unless that is 0.
};

// How the other cost stands to the base cost. `open` where the bounds do not tell.
enum class Verdict { same, more, less, open };

struct Difference {
  Verdict verdict = Verdict::open;
  bool exact = false;
  std::optional<Margin> least;  // Absent, as is `most`, where the bounds set no limit.
  std::optional<Margin> most;
};

// `nested` says that the base search may choose any plan that the other may, so it cannot lose.
Difference difference(Bounds base, Bounds other, bool nested);

// Both must have a plan.
Difference difference_from_integrated(const Result& integrated, const Result& other);

}  // namespace lotmaint
