// The cheapest whole lots for fixed actions and setups, where products differ in capacity use.
//
// Once each use class is allotted a whole number of units a bin, its lots are a flow. So this
// branches on the allotments: at most k units, or room reserved for k + 1.
#pragma once

#include "solve/lots/lots.hpp"

namespace lotmaint {

// Offers what it finds, and returns a bound on the plans that pay for just these setups. The bound
// means nothing once the watch has expired.
double solve_whole_lots(Search& search, const Frame& frame);

}  // namespace lotmaint
