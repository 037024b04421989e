#include "solve/presolve/graphs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/capacity.hpp"
#include "solve/presolve/components.hpp"
#include "solve/presolve/schedules.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {
namespace {

RunGraph given_path(const Problem& problem, int machine, const Actions& actions,
                    const Upkeep& upkeep) {
  const Instance& instance = problem.instance;
  RunGraph graph{.machine = machine};
  for (const int u : instance.machines[machine].units) graph.units.push_back({u});
  for (int t = 0; t < problem.periods; ++t) {
    Acts acts = 0;
    for (int place = 0; place < count_of(graph.units); ++place) {
      acts |= acts_with(actions[graph.units[place].unit][t], place);
    }
    if (t == 0 || acts != 0) {
      const int tail = count_of(graph.runs);
      graph.runs.push_back({tail, tail + 1, t, acts, static_cast<std::int16_t>(t)});
    }
    Run& run = graph.runs.back();
    run.end = static_cast<std::int16_t>(t + 1);
    for (const GraphUnit& own : graph.units) run.cost += upkeep.units[own.unit][t].cost();
    if (acts != 0) run.cost += instance.machines[machine].stop_cost_in(t);
    graph.supplies.push_back(problem.usable(problem.bin(machine, t), upkeep.capacity[machine][t]));
  }
  graph.nodes = count_of(graph.runs) + 1;
  return graph;
}

// Runs that the units with services, or the machines with components, may have among them. Pricing
// takes time in proportion, so merged ages get fewer.
int exact_runs(const Problem& problem, double share) {
  return static_cast<int>(share * problem.shortcuts.most_exact_runs);
}
int merged_runs(const Problem& problem, double share) {
  if (problem.forced.merged_ages) return 0;
  return static_cast<int>(std::sqrt(share) * problem.shortcuts.most_exact_runs / 12);
}

bool offers_services(const Problem& problem, int u) {
  return !problem.instance.units[u].services.empty() && problem.scope.policy != Policy::cyclical;
}

int sharers(const Problem& problem) {
  int count = 0;
  for (const Machine& machine : problem.instance.machines) {
    count += machine.units.size() > 1 || offers_services(problem, machine.units[0]) ? 1 : 0;
  }
  return std::max(1, count);
}

// A tie is a share of the least maintenance cost, which is at most that of any real schedules.
double widest_tie(const Problem& problem) {
  constexpr int width = 3;
  double cost = 0;
  for (int u = 0; u < problem.instance.unit_count(); ++u) {
    const UnitTerms alone{.unit = u, .is_whole_machine = true};
    cost += ScheduleBeam(problem, u, width, [&](int t, const UnitPeriod& period) {
              return alone.cost(problem.instance, t, period);
            }).least_cost();
  }
  return 2 * tie_tolerance * cost;
}

// `share` is the part of the runs that it may have.
RunGraph unit_graph(const Problem& problem, UnitTerms terms, double share,
                    std::optional<double>& tie) {
  if (!offers_services(problem, terms.unit)) return pm_graph(problem, terms);
  std::optional<RunGraph> exact = problem.forced.merged_ages
                                      ? std::nullopt
                                      : age_graph(problem, terms, exact_runs(problem, share));
  if (exact) return std::move(*exact);
  if (may_drop_older_and_dearer(problem, problem.instance.units[terms.unit])) {
    if (!tie) tie = widest_tie(problem);
    terms.tie = *tie;
  }
  return merged_age_graph(problem, terms, merged_runs(problem, share));
}

// Its mean along the cheapest schedule of PMs.
double usual_availability(const Problem& problem, int u) {
  const Machine& machine = problem.instance.machines[problem.instance.units[u].machine];
  const RunGraph graph = pm_graph(problem, {u, [](int /*t*/, double uptime) { return uptime; }});
  Actions actions = problem.no_actions();
  enter_light_path(graph, run_costs(graph), actions);
  double uptime = 0;
  double time = 0;
  for (int t = 0; const UnitPeriod& period : problem.wear[u].under(actions[u])) {
    uptime += period.uptime;
    time += problem.instance.running_time(machine, t++);
  }
  return time > 0 ? uptime / time : 0;
}

void add_graphs(const Problem& problem, int m, std::optional<double>& tie,
                std::vector<RunGraph>& graphs) {
  const Machine& machine = problem.instance.machines[m];
  const double share = 1.0 / sharers(problem);
  if (machine.units.size() == 1) {
    const auto supply = [&](int t, double uptime) {
      const UnitPeriod period{.uptime = uptime};
      return problem.usable(problem.bin(m, t),
                            capacity_of(problem.instance, machine, t, {&period, 1}));
    };
    return graphs.push_back(unit_graph(problem, {machine.units[0], supply, true}, share, tie));
  }
  std::optional<RunGraph> joint = problem.forced.separate_components
                                      ? std::nullopt
                                      : joint_graph(problem, m, exact_runs(problem, share));
  if (joint) return graphs.push_back(std::move(*joint));
  Series usual;
  for (const int u : machine.units) usual.push_back(usual_availability(problem, u));
  for (const UnitTerms& terms : separate_terms(problem, m, usual)) {
    graphs.push_back(unit_graph(problem, terms, share / count_of(usual), tie));
    graphs.back().exact_supplies = false;
  }
}

}  // namespace

std::vector<RunGraph> given_paths(const Problem& problem, const Actions& actions) {
  const Upkeep upkeep = evaluate_upkeep(problem.instance, problem.wear, actions);
  std::vector<RunGraph> graphs(problem.machines);
  for (int m = 0; m < problem.machines; ++m) graphs[m] = given_path(problem, m, actions, upkeep);
  return graphs;
}

std::vector<RunGraph> graphs_for(const Problem& problem) {
  if (problem.scope.given) return given_paths(problem, *problem.scope.given);
  std::vector<RunGraph> graphs;
  std::optional<double> tie;  // Once it is needed.
  for (int m = 0; m < problem.machines; ++m) add_graphs(problem, m, tie, graphs);
  return graphs;
}

}  // namespace lotmaint
