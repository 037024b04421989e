// A formulation while it is being built.
#pragma once

#include <initializer_list>
#include <string>

#include "solve/milp/formulation.hpp"

namespace lotmaint::milp {

// Names count from 1, as users do. An index below 0 is left out.
std::string named(const std::string& kind, std::initializer_list<int> indices);

struct Draft : Formulation {
  explicit Draft(const Problem& source)
      : problem(source),
        loads(source.bins()),
        most_capacity(source.bins()),
        crews(source.periods) {}

  // These tell one machine or unit from another in a name, unless there is only one.
  int machine_index(int m) const { return problem.machines > 1 ? m : -1; }
  int unit_index(int u) const { return problem.instance.unit_count() > 1 ? u : -1; }

  const Problem& problem;
  std::vector<std::vector<Term>> loads;  // Less capacity, by bin.
  Series most_capacity;
  std::vector<std::vector<Term>> crews;  // In use, by period.
  std::vector<Term> maintenance;         // Its cost.
};

// Adds the runs and actions. It goes first, since lots are limited by its capacities.
void add_graph(Draft& draft, const RunGraph& graph, double maintenance_weight);

void add_products(Draft& draft);

}  // namespace lotmaint::milp
