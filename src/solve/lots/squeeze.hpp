// Lots near those that are wanted, within the capacity. Quick, and not always feasible.
#pragma once

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// What does not fit is made on another machine, or earlier, or else later. `room` is by bin.
Lots squeeze_lots(const Problem& problem, Series room, const Lots& wanted);

}  // namespace lotmaint
