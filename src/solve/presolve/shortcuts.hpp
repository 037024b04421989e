// Each shortcut, with the condition under which it holds. Each function checks its own, and gives
// the answer that saves nothing where the condition fails or the shortcut is switched off.
#pragma once

#include <optional>
#include <string>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// Whether to drop the unit's runs that one more PM would make cheaper at no loss of capacity.
// Holds where one more PM is always on offer: the policy, `max_pm` and the crews do not limit
// them.
bool may_drop_dominated_runs(const Problem& problem, const Unit& unit);

// Whether to drop an age that is reached at more cost than a younger one. Holds where only the
// unit's own maintenance cost counts, its PMs are not limited, and its hazard never falls.
bool may_drop_older_and_dearer(const Problem& problem, const Unit& unit);

// By period, the capacity that `most_worth_making` would take of every product, or infinity.
Series capacity_worth_having(const Problem& problem, int machine);

// Some optimal plan makes no more of the product: after all demand and safety stock, a last lot can
// shrink or go at no cost.
double most_worth_making(const Problem& problem, int p);

// Whether to make this setup in any case. Holds where it costs nothing, takes no capacity and
// commits to nothing.
bool setup_is_free(const Problem& problem, const Route& route, int t);

// An objective that no optimal plan reaches, so that a bound which does proves infeasibility. Holds
// since some optimal plan makes no more than `most_worth_making`.
double objective_ceiling(const Problem& problem, double maintenance_weight);

// A quick proof of infeasibility, in a planner's words: more is due by some period than can be
// made by then. Holds where the graphs offer at least the capacity of every plan.
std::optional<std::string> find_shortage(const Problem& problem);

}  // namespace lotmaint
