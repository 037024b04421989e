// The graphs of one unit's schedules.
#pragma once

#include <functional>
#include <optional>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// How a unit's periods count in its graph.
struct UnitTerms {
  int unit = 0;
  // What it adds to its machine's capacity. More uptime must never give less.
  std::function<double(int t, double uptime)> supply;
  // Then its supply is the true capacity, and its actions pay for the machine's stops.
  bool is_whole_machine = false;
  // The most by which two schedules' costs can differ and tie, in the whole plant's maintenance.
  double tie = infinity;

  double cost(const Instance& instance, int t, const UnitPeriod& period) const {
    const bool stops = is_whole_machine && period.action != no_action;
    return period.cost() +
           (stops ? instance.machines[instance.units[unit].machine].stop_cost_in(t) : 0);
  }
};

// With no runs yet.
RunGraph empty_graph(const Problem& problem, int u);

// Drops the runs that lead nowhere, or only past `max_pm`.
void drop_dead_ends(RunGraph& graph);

// With PMs alone. The unit's age then depends only on its last PM.
RunGraph pm_graph(const Problem& problem, const UnitTerms& terms);

// With services too. Each node is an age, and each run one period. Gives nothing if that takes more
// than `most_runs`.
std::optional<RunGraph> age_graph(const Problem& problem, const UnitTerms& terms, int most_runs);

// The same with neighbouring ages merged to fit. Each schedule still has a path, along which no
// period costs more or has less capacity than it truly does.
RunGraph merged_age_graph(const Problem& problem, const UnitTerms& terms, int most_runs);

}  // namespace lotmaint
