#include "solve/milp/formulation.hpp"

#include <utility>

#include "model/words.hpp"
#include "solve/milp/draft.hpp"
#include "solve/presolve/components.hpp"

namespace lotmaint::milp {
namespace {

void add_overtime(Draft& draft, int m, int t, Fill fill) {
  const Machine& machine = draft.problem.instance.machines[m];
  const int bin = draft.problem.bin(m, t);
  draft.most_capacity[bin] += draft.problem.spare(bin, fill);
  const double room = draft.problem.usable_overtime(bin, fill);
  if (room == 0) return;
  const int time = draft.model.add({.name = named("overtime", {draft.machine_index(m), t}),
                                    .cost = machine.overtime_cost[t],
                                    .upper = room / machine.rate[t]});
  draft.loads[bin].push_back({time, -machine.rate[t]});
  draft.most_capacity[bin] += room;
}

void limit_maintenance(Draft& draft) {
  const Problem& problem = draft.problem;
  for (int t = 0; problem.crews_bind && t < problem.periods; ++t) {
    draft.model.require(
        {named("crews", {t}), draft.crews[t], Sense::at_most, problem.instance.crews[t]});
  }
  if (problem.limits_maintenance) {
    draft.model.require(
        {"maintenance", draft.maintenance, Sense::at_most, problem.scope.most_maintenance});
  }
}

}  // namespace

std::optional<std::string> too_large(const Problem& problem) {
  const Instance& instance = problem.instance;
  double runs = 0;
  for (const RunGraph& graph : problem.graphs) {
    runs += count_of(graph.runs);
    if (graph.exact_supplies) continue;
    return "A linear model needs a variable for each age that " +
           machine_label(instance, graph.machine) +
           " can reach and each action then. That is up to " +
           in_words(joint_size(problem, graph.machine), 3) +
           " variables, and the limit for the whole plant is " +
           in_words(problem.shortcuts.most_exact_runs) + ".";
  }
  constexpr double most_runs = 300'000;
  if (runs <= most_runs) return std::nullopt;
  return "A linear model of this plant needs " + in_words(runs) +
         " variables for its PM plans, and the limit is " + in_words(most_runs) + ".";
}

std::string named(const std::string& kind, std::initializer_list<int> indices) {
  std::string name = kind;
  for (const int index : indices) {
    if (index >= 0) name += "_" + std::to_string(index + 1);
  }
  return name;
}

Formulation formulate(const Problem& problem, const std::vector<RunGraph>& graphs,
                      double maintenance_weight, Fill fill) {
  Draft draft(problem);
  // File formats disagree on an objective's constant, so it is a variable fixed at 1.
  draft.model.add({.name = "starting_stock", .cost = problem.stock_cost, .lower = 1, .upper = 1});
  draft.decisions.resize(problem.routes * problem.periods);
  for (const RunGraph& graph : graphs) add_graph(draft, graph, maintenance_weight);
  limit_maintenance(draft);
  for (int bin = 0; bin < problem.bins(); ++bin)
    add_overtime(draft, bin / problem.periods, bin % problem.periods, fill);
  add_products(draft);
  for (int bin = 0; bin < problem.bins(); ++bin) {
    draft.model.require(
        {named("capacity", {draft.machine_index(bin / problem.periods), bin % problem.periods}),
         draft.loads[bin], Sense::at_most, problem.spare(bin, fill)});
  }
  return {std::move(draft.model), std::move(draft.decisions), std::move(draft.lots),
          std::move(draft.units)};
}

}  // namespace lotmaint::milp
