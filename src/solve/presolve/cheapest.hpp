// The least maintenance cost, where each graph can find its own.
#pragma once

#include <vector>

#include "solve/common/run_graph.hpp"

namespace lotmaint {

// Keeps the paths that tie for it: no graph's path can pass its own least cost by more than the
// plant's whole tie. Returns the most that a tie may cost. Only a graph of one unit
// may have a `max_pm`.
double keep_cheapest_paths(std::vector<RunGraph>& graphs);

}  // namespace lotmaint
