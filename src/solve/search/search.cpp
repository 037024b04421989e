#include "solve/search/search.hpp"

#include <utility>

#include "solve/presolve/shortcuts.hpp"
#include "solve/search/trim.hpp"

namespace lotmaint {

Search::Search(const Problem& to_solve, Goal to_reach, Watch& until)
    : Incumbent(to_reach.gap, objective_ceiling(to_solve, to_reach.maintenance_weight), until),
      problem(to_solve),
      goal(to_reach) {
  for (const RunGraph& graph : problem.graphs) {
    const std::size_t units = problem.instance.machines[graph.machine].units.size();
    taken.separate_components |= graph.units.size() < units;
    taken.merged_ages |= !graph.exact_costs;
  }
}

double Search::offer(Plan plan) {
  Evaluation evaluation = evaluate(problem.instance, problem.wear, std::move(plan));
  const bool can_trim = !problem.instance.whole_units;
  if (can_trim && !evaluation.feasible()) {
    // Lots that follow a relaxation are off by as much as its flows may be.
    const double excess = overload(problem, evaluation, Fill::allowance);
    if (excess > 0 && excess < closed_gap) {
      evaluation =
          evaluate(problem.instance, problem.wear, trimmed(problem, evaluation, Fill::allowance));
    }
  }
  if (!problem.admits(evaluation.plan.actions, evaluation)) return infinity;
  const double objective = goal.objective(evaluation.cost);
  if (improve(objective)) {
    if (can_trim && best_ && overload(problem, *best_, Fill::capacity) == 0)
      exact_ = std::move(best_);
    best_ = std::move(evaluation);
    ++improvements_;
    if (outer != nullptr) outer->offer(best_->plan);
  }
  return objective;
}

Evaluation Search::answer() const {
  if (problem.instance.whole_units || overload(problem, *best_, Fill::capacity) == 0) return *best_;
  const auto will_do = [&](const Evaluation& plan) {
    return plan.feasible() && plan.plan.actions == best_->plan.actions &&
           plan.cost.total() <= best_->cost.total() * (1 + closed_gap - default_gap);
  };
  // The last exact plan has the rounder lots, so the trimmed one must gain to replace it.
  Evaluation cut =
      evaluate(problem.instance, problem.wear, trimmed(problem, *best_, Fill::capacity));
  const bool gains =
      will_do(cut) && overload(problem, cut, Fill::capacity) == 0 &&
      (!exact_ || saving(cut.cost.total(), exact_->cost.total()).share > cancellation);
  if (!gains && exact_ && will_do(*exact_)) return *exact_;
  return will_do(cut) ? cut : *best_;
}

double Search::standing_bound() const {
  if (is_refuted()) return passes_best(plain_bound_, tie_tolerance) ? 0 : plain_bound_;
  const double foreign = passes_best(foreign_bound_, default_gap) ? 0 : foreign_bound_;
  return std::max({bound_, plain_bound_, foreign});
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
