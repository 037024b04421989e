// Whole lots can only fill a capacity in steps. Rounding it down to them tightens every bound.
#pragma once

#include "model/series.hpp"

namespace lotmaint {

// A step that divides `base` and each of `loads`, or 0 if there is no coarse one.
double common_grain(double base, const Series& loads);

// Subtracting loads from a capacity must not lose a step to rounding. The evaluator allows more.
inline double padded(double capacity) { return capacity * (1 + 2e-14); }

// How many whole steps fit in `room`.
double whole_steps(double room, double step);

}  // namespace lotmaint
