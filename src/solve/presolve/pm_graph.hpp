// The graph of a unit whose only action is the PM. Its age then depends on its last PM alone.
#pragma once

#include <functional>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// What the unit adds to its machine's capacity in period t.
using SupplyOf = std::function<double(int t, const UnitPeriod& period)>;

RunGraph pm_graph(const Problem& problem, int u, const SupplyOf& supply_of);

}  // namespace lotmaint
