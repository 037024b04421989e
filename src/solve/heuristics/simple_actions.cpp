#include "solve/heuristics/simple_actions.hpp"

#include <algorithm>
#include <utility>

#include "solve/heuristics/roster.hpp"
#include "solve/heuristics/timetable.hpp"
#include "solve/policy/cyclical.hpp"

namespace lotmaint {
namespace {

Series lack_of_capacity(const RunGraph& graph) {
  Series weights = run_supplies(graph);
  for (double& weight : weights) weight = -weight;
  return weights;
}

// Where stops cost something, the components keep in step, whatever their opening ages.
Schedule at_interval(const Problem& problem, const Unit& unit, int interval) {
  const Instance& instance = problem.instance;
  const Machine& machine = instance.machines[unit.machine];
  const bool keeps_step = machine.units.size() > 1 && greatest(machine.stop_cost) > 0 &&
                          problem.scope.policy != Policy::cyclical;
  if (!keeps_step) return cyclical_schedule(instance, unit, interval);
  Schedule schedule(problem.periods);
  for (int t = unit.initial_age ? interval : 0; t < problem.periods; t += interval)
    schedule[t] = full_pm;
  return schedule;
}

// The machine's cheapest interval comes last, after the shorter ones that lead up to it.
std::vector<int> cheap_intervals(const Search& search, const Machine& machine) {
  const Problem& problem = search.problem;
  std::vector<int> found;
  double least = infinity;
  for (int interval = 1; interval <= problem.periods; interval += 1 + interval / 8) {
    double cost = 0;
    Series stops(problem.periods);
    for (const int u : machine.units) {
      const Schedule schedule = at_interval(problem, problem.instance.units[u], interval);
      for (int t = 0; const UnitPeriod& period : problem.wear[u].under(schedule)) {
        const bool is_too_old =
            passes_max_age(problem.instance, problem.instance.units[u], t, period.age);
        cost += is_too_old && interval > 1 ? infinity : period.cost();
        if (period.action != no_action) stops[t] = machine.stop_cost_in(t);
        ++t;
      }
    }
    cost += sum(stops);
    if (found.empty() || cost < least) found.push_back(interval);
    least = std::min(least, cost);
    if (cost > 1.5 * least || search.watch.expired()) break;
  }
  return found;
}

// Each machine at its cheapest interval, and then at shorter ones, which leave more capacity.
std::vector<Actions> fixed_intervals(const Search& search) {
  constexpr int count = 3;
  const Problem& problem = search.problem;
  std::vector<Actions> found(count, problem.no_actions());
  for (const Machine& machine : problem.instance.machines) {
    std::vector<int> intervals = cheap_intervals(search, machine);
    for (Actions& actions : found) {
      for (const int u : machine.units)
        actions[u] = at_interval(problem, problem.instance.units[u], intervals.back());
      if (intervals.size() > 1) intervals.pop_back();
    }
  }
  return found;
}

}  // namespace

std::vector<Actions> simple_actions(const Search& search) {
  const Problem& problem = search.problem;
  std::vector<Actions> all;
  const auto add = [&](Actions actions) {
    if (std::find(all.begin(), all.end(), actions) == all.end()) all.push_back(std::move(actions));
  };
  for (const auto weigh : {run_costs, lack_of_capacity}) {
    if (std::optional<Actions> actions = light_actions(problem, weigh)) add(std::move(*actions));
  }
  // Its root takes no longer than more first plans would.
  const bool is_small =
      problem.is_exact() && (problem.routes + problem.machines) * problem.periods <= 150;
  if (is_small || problem.scope.given || problem.scope.most_maintenance < infinity) return all;

  const std::vector<Actions> intervals = fixed_intervals(search);
  std::vector<Actions> starts{all.empty() ? problem.no_actions() : all[0]};
  if (problem.instance.unit_count() > 1) starts.push_back(intervals[0]);
  for (const Actions& actions : intervals) add(actions);
  if (!needs_timetable(problem)) return all;
  for (Actions& actions : starts) {
    improve_timetable(search, {}, actions);
    add(std::move(actions));
  }
  return all;
}

}  // namespace lotmaint
