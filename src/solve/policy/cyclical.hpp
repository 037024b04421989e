// Schedules with a PM at a fixed interval of calendar time. Intervals count periods, in doubles,
// since a great initial age takes them past any int.
#pragma once

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace lotmaint {

// Whether or not the unit's rules allow it.
Schedule cyclical_schedule(const Instance& instance, const Unit& unit, double interval);

// One interval for each of the unit's distinct schedules, ascending.
Series distinct_intervals(const Instance& instance, const Unit& unit);

bool is_cyclical(const Instance& instance, const Unit& unit, const Schedule& schedule);

}  // namespace lotmaint
