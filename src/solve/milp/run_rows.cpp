// The maintenance half of the formulation.
#include <algorithm>

#include "solve/milp/draft.hpp"

namespace lotmaint::milp {
namespace {

// Returns each run's variable.
std::vector<int> add_runs(Draft& draft, const RunGraph& graph, double maintenance_weight) {
  LinearModel& model = draft.model;
  const int m = draft.machine_index(graph.machine);
  std::vector<int> variables(graph.runs.size());
  // Runs with one start share their capacities. A variable for "still running in t" then keeps the
  // matrix at T^2 entries, where a term for each period of each run would take T^3.
  std::vector<Term> longer;
  for (std::size_t r = graph.runs.size(); r-- > 0;) {
    const Run& run = graph.runs[r];
    const std::string name =
        graph.by_period ? named("move", {m, run.start, static_cast<int>(r)})
                        : named(run.acts != 0 ? "run" : "oldrun", {m, run.start, run.end - 1});
    variables[r] = model.add({.name = name, .cost = maintenance_weight * run.cost, .upper = 1});
    draft.maintenance.push_back({variables[r], run.cost});

    longer.push_back({variables[r], 1});
    constexpr std::size_t most_terms = 12;
    if (longer.size() > most_terms) {
      const int lasts = model.add({.name = "lasts_" + name});
      longer.push_back({lasts, -1});
      model.require({"sum_" + name, longer});
      longer = {{lasts, 1}};
    }
    const bool has_shorter = r > 0 && run.continues(graph.runs[r - 1]);
    for (int t = has_shorter ? graph.runs[r - 1].end : run.start; t < run.end; ++t) {
      const int bin = draft.problem.bin(graph.machine, t);
      const double capacity = graph.supply(run, t);
      for (const Term& term : longer) draft.loads[bin].push_back({term.variable, -capacity});
      draft.most_capacity[bin] = std::max(draft.most_capacity[bin], capacity);
    }
    if (!has_shorter) longer.clear();
  }
  return variables;
}

void add_path(Draft& draft, const RunGraph& graph, const std::vector<int>& runs) {
  std::vector<std::vector<Term>> at_node(graph.nodes);
  for (int r = 0; r < count_of(runs); ++r) {
    at_node[graph.runs[r].tail].push_back({runs[r], 1});
    at_node[graph.runs[r].head].push_back({runs[r], -1});
  }
  for (int node = 0; node + 1 < graph.nodes; ++node) {
    if (at_node[node].empty()) continue;
    draft.model.require({named("path", {draft.machine_index(graph.machine), node}), at_node[node],
                         Sense::equal, node == 0 ? 1.0 : 0.0});
  }
}

// Returns the terms that count them.
std::vector<Term> add_actions(Draft& draft, const RunGraph& graph, const std::vector<int>& runs,
                              int place, Action action) {
  std::vector<std::vector<Term>> starts(draft.problem.periods);
  for (int r = 0; r < count_of(runs); ++r) {
    const Run& run = graph.runs[r];
    if (action_in(run.acts, place) == action) starts[run.start].push_back({runs[r], 1});
  }
  const int u = graph.units[place].unit;
  std::vector<Term> count;
  for (int t = 0; t < draft.problem.periods; ++t) {
    const std::string name = named(action == full_pm ? "pm" : "service",
                                   {draft.unit_index(u), action - first_service, t});
    const int done = draft.model.add({.name = name, .upper = 1, .whole = true});
    draft.decisions.push_back(done);
    starts[t].push_back({done, -1});
    draft.model.require({"start_" + name, starts[t]});
    count.push_back({done, 1});
    if (takes_crew(draft.problem.instance.units[u], t, action)) draft.crews[t].push_back({done, 1});
  }
  return count;
}

}  // namespace

void add_graph(Draft& draft, const RunGraph& graph, double maintenance_weight) {
  const std::vector<int> runs = add_runs(draft, graph, maintenance_weight);
  add_path(draft, graph, runs);
  for (int place = 0; place < count_of(graph.units); ++place) {
    const auto& [u, max_pm] = graph.units[place];
    const std::vector<Term> pms = add_actions(draft, graph, runs, place, full_pm);
    for (Action action = first_service; action <= draft.problem.instance.units[u].action_kinds();
         ++action) {
      add_actions(draft, graph, runs, place, action);
    }
    if (!max_pm) continue;
    draft.model.require(
        {named("max_pm", {draft.unit_index(u)}), pms, Sense::at_most, 1.0 * *max_pm});
  }
}

}  // namespace lotmaint::milp
