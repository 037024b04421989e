#include "solve/milp/enumerate.hpp"

#include <algorithm>
#include <utility>

#include "model/words.hpp"
#include "solve/milp/milp_engine.hpp"

namespace lotmaint {
namespace {

constexpr double most_plans = 10'000;

// The limits of several units count as one, on their sum.
int most_pms(const RunGraph& graph) {
  int most = 0;
  for (const GraphUnit& own : graph.units) most += own.max_pm.value_or(0);
  return most;
}

double count_paths(const RunGraph& graph) {
  // By node, then by PMs so far. With no limit on PMs, they need no counting.
  const int layers = most_pms(graph) + 1;
  const Series counts = run_pm_counts(graph);
  std::vector<Series> paths(graph.nodes, Series(layers));
  paths[0][0] = 1;
  for (int r = 0; r < count_of(counts); ++r) {
    const Run& run = graph.runs[r];
    const auto added = static_cast<int>(counts[r]);
    for (int pms = added; pms < layers; ++pms) paths[run.head][pms] += paths[run.tail][pms - added];
  }
  return sum(paths.back());
}

// Each of `plans` with each of the graph's paths.
std::vector<Actions> with_each_path(const RunGraph& graph, std::vector<Actions> plans) {
  struct Partial {
    Actions actions;
    double pms = 0;
  };
  const Series counts = run_pm_counts(graph);
  const Series fewest_to_come = distances(graph, counts).to_sink;
  std::vector<std::vector<Partial>> at_node(graph.nodes);
  for (Actions& actions : plans) at_node[0].push_back({std::move(actions)});
  for (int r = 0; r < count_of(counts); ++r) {
    const Run& run = graph.runs[r];
    for (const Partial& partial : at_node[run.tail]) {
      const double pms = partial.pms + counts[r];
      if (pms + fewest_to_come[run.head] > most_pms(graph)) continue;
      enter_run(graph, run, at_node[run.head].emplace_back(Partial{partial.actions, pms}).actions);
    }
  }
  plans.clear();
  for (Partial& whole : at_node.back()) plans.push_back(std::move(whole.actions));
  return plans;
}

}  // namespace

std::optional<std::string> too_many_plans(const Problem& problem) {
  double count = 1;
  for (const RunGraph& graph : problem.graphs) count = std::min(count * count_paths(graph), 1e300);
  if (count <= most_plans) return std::nullopt;
  return "This instance has " + in_words(count, 3) + " PM plans, and \"enumerate\" tries at most " +
         in_words(most_plans) + ". Choose another method.";
}

void solve_by_enumeration(Search& search) {
  std::vector<Actions> plans{search.problem.no_actions()};
  for (const RunGraph& graph : search.problem.graphs)
    plans = with_each_path(graph, std::move(plans));
  double bound = infinity;
  for (const Actions& actions : plans) {
    if (search.watch.expired()) return;
    bound = std::min(bound, solve_actions_with_glpk(search, actions));
  }
  search.raise_foreign_bound(bound);
}

}  // namespace lotmaint
