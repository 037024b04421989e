// Whole lots can only fill a capacity in steps. Rounding it down to them tightens every bound.
#pragma once

#include "model/series.hpp"

namespace lotmaint {

// A step that divides `base` and each of `loads`, or 0 if there is no coarse one.
double common_grain(double base, const Series& loads);

}  // namespace lotmaint
