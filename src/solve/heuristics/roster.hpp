// Actions for the whole plant that the crews can do. Quick, and not the best.
#pragma once

#include <functional>
#include <optional>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// Those that the run takes beyond what its units' required PMs do.
int crews_for(const Instance& instance, const RunGraph& graph, const Run& run);

// `weigh` gives a weight for each run of a graph.
std::optional<Actions> light_actions(const Problem& problem,
                                     const std::function<Series(const RunGraph&)>& weigh);

}  // namespace lotmaint
