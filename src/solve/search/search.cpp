#include "solve/search/search.hpp"

#include <utility>

#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {

Search::Search(const Problem& to_solve, Goal to_reach, Watch& until)
    : Incumbent(to_reach.gap, objective_ceiling(to_solve, to_reach.maintenance_weight), until),
      problem(to_solve),
      goal(to_reach) {}

double Search::offer(Plan plan) {
  Evaluation evaluation = evaluate(problem.instance, problem.wear, std::move(plan));
  if (!problem.admits(evaluation.plan.actions, evaluation)) return infinity;
  const double objective = goal.objective(evaluation.cost);
  if (improve(objective)) {
    best_ = std::move(evaluation);
    ++improvements_;
  }
  return objective;
}

std::vector<RunGraph> Search::affordable_graphs() const {
  std::vector<RunGraph> graphs = problem.graphs;
  if (goal.maintenance_weight == 0) return graphs;
  for (RunGraph& graph : graphs) {
    keep_paths_within(graph, run_costs(graph), 1.001 * objective() / goal.maintenance_weight);
  }
  return graphs;
}

}  // namespace lotmaint
