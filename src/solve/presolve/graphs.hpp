// The graphs of the schedules that a problem's scope allows.
#pragma once

#include <vector>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// One for each machine, or where its components are too many for that, one for each of those.
std::vector<RunGraph> graphs_for(const Problem& problem);

// For each machine, the one path of these actions.
std::vector<RunGraph> given_paths(const Problem& problem, const Actions& actions);

}  // namespace lotmaint
