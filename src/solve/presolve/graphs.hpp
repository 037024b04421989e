// The graphs of the schedules that a problem's scope allows.
#pragma once

#include <vector>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

std::vector<RunGraph> graphs_for(const Problem& problem);

// For each machine, the one path of these actions.
std::vector<RunGraph> given_paths(const Problem& problem, const Actions& actions);

// Keeps the paths that tie for the least maintenance cost. Returns the most that a tie may cost.
double keep_cheapest_paths(std::vector<RunGraph>& graphs);

}  // namespace lotmaint
