// Each shortcut, with the condition under which it holds. Each function checks its own, and gives
// the answer that saves nothing where the condition fails or the shortcut is switched off.
#pragma once

#include <optional>
#include <string>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// Whether to drop the unit's runs that one more PM would make cheaper at no loss of uptime. The PM
// is charged a stop of its own. Capacity never falls with a unit's uptime, so the same lots still
// fit, and since each such swap adds a PM, some optimal plan has none left to make. Holds where one
// more PM is always on offer: the policy, `max_pm` and the crews do not limit them, and the graphs
// see to `pm_forbidden`. Where a service can follow, being younger must also be no worse, which the
// graph of ages checks.
bool may_drop_dominated_runs(const Problem& problem, const Unit& unit);

// Whether to drop an age that a real schedule reaches younger and for less, by more than a tie. The
// same later actions then cost that schedule no more, and keep `max_age`. Holds where only the
// unit's own maintenance cost counts, its PMs and crews are not limited, it shares no stops, and
// its hazard never falls.
bool may_drop_older_and_dearer(const Problem& problem, const Unit& unit);

// By period, the capacity that `most_worth_making` would take of every product, with all setups, or
// infinity. Some optimal plan loads no period further, with overtime or without.
Series capacity_worth_having(const Problem& problem, int machine);

// Some optimal plan makes no more of the product. Its smallest lot is at most the minimum plus one
// multiple. So past this amount, the last lot can shrink or go, and still leave all demand, the
// opening backlog and every safety stock covered. That takes no capacity, and no cost is below 0.
double most_worth_making(const Problem& problem, int p);

// Whether to make this setup in any case. Holds where it costs nothing, takes no capacity and
// commits to nothing. A multiple commits to nothing, since 0 is one.
bool setup_is_free(const Problem& problem, const Route& route, int t);

// An objective that no optimal plan reaches, so that a bound which does proves infeasibility. It
// pays for every setup, stop and hour of overtime, and for the dearest schedules. It holds, owes
// and lacks `most_worth_making` in every period, which some optimal plan does not pass.
double objective_ceiling(const Problem& problem, double maintenance_weight);

// A quick proof of infeasibility, in a planner's words: more is due by some period than can be
// made by then. Holds since the graphs offer at least the capacity of some optimal plan, each
// product counts with its least use, and all that the evaluator forgives is counted in.
std::optional<std::string> find_shortage(const Problem& problem);

}  // namespace lotmaint
