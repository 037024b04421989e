#include "solve/milp/formulation.hpp"

#include <utility>

#include "solve/milp/draft.hpp"

namespace lotmaint::milp {

std::string named(const std::string& kind, std::initializer_list<int> indices) {
  std::string name = kind;
  for (const int index : indices) {
    if (index >= 0) name += "_" + std::to_string(index + 1);
  }
  return name;
}

Formulation formulate(const Problem& problem, const std::vector<RunGraph>& graphs,
                      double maintenance_weight) {
  Draft draft(problem);
  // File formats disagree on an objective's constant, so it is a variable fixed at 1.
  draft.model.add({.name = "starting_stock", .cost = problem.stock_cost, .lower = 1, .upper = 1});
  draft.decisions.resize(problem.routes * problem.periods);
  for (const RunGraph& graph : graphs) add_graph(draft, graph, maintenance_weight);
  add_products(draft);
  for (int bin = 0; bin < problem.bins(); ++bin) {
    draft.model.require(
        {named("capacity", {draft.machine_index(bin / problem.periods), bin % problem.periods}),
         draft.loads[bin], Sense::at_most});
  }
  return {std::move(draft.model), std::move(draft.decisions), std::move(draft.lots),
          std::move(draft.units)};
}

}  // namespace lotmaint::milp
