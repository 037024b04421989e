// Between a plan and the master's decisions. Lanes are the routes in their order, then each unit's
// kinds of action. Decision `lane * periods + t` is that setup or action in period t.
#pragma once

#include <vector>

#include "solve/master/block.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

using Setups = std::vector<bool>;  // By decision.

int action_lane(const Problem& problem, int u, Action action);

std::vector<bool> decisions_of(const Problem& problem, const Plan& plan);

// Levels round to the nearest action, and up to a setup.
Actions actions_at(const Problem& problem, const Series& levels);
Setups setups_at(const Problem& problem, const Series& levels);

Lots lots_at(const Problem& problem, const Series& amounts);

}  // namespace lotmaint
