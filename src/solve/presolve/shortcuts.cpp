#include "solve/presolve/shortcuts.hpp"

#include <algorithm>

#include "solve/presolve/shortage.hpp"

namespace lotmaint {
namespace {

double dearest_production(const Problem& problem) {
  const Instance& instance = problem.instance;
  double cost = problem.stock_cost;
  for (int p = 0; p < problem.products; ++p) {
    const Product& product = instance.products[p];
    double making = 0;
    for (const int r : product.routes) {
      cost += sum(instance.routes[r].setup_cost);
      making = std::max(making, greatest(instance.routes[r].unit_cost));
    }
    const double keeping =
        sum(product.holding_cost) + sum(product.backorder_cost) + sum(product.shortfall_cost);
    cost += most_worth_making(problem, p) * (making + keeping);
  }
  for (const Machine& machine : instance.machines) {
    cost += sum(machine.overtime_cost) * greatest(machine.overtime_limit);
  }
  return cost;
}

double dearest_path(const RunGraph& graph) {
  Series gains = run_costs(graph);
  for (double& gain : gains) gain = -gain;
  return gains.empty() ? 0 : -distances(graph, gains).shortest();
}

// No period has more failures than all ages together.
double dearest_schedule(const Problem& problem, int u) {
  const Unit& unit = problem.instance.units[u];
  const double oldest =
      unit.initial_age.value_or(0) + problem.wear[u].time_between(0, problem.periods);
  const double failures = std::min(1e210, expected_failures(unit.lifetime, 0, oldest));
  double cost = sum(unit.pm_cost) + sum(unit.repair_cost) * failures;
  for (const Service& service : unit.services) cost += sum(service.cost);
  return cost;
}

double dearest_maintenance(const Problem& problem) {
  const Instance& instance = problem.instance;
  double cost = 0;
  for (const Machine& machine : instance.machines) cost += sum(machine.stop_cost);
  for (const RunGraph& graph : problem.graphs) {
    cost +=
        graph.exact_costs ? dearest_path(graph) : dearest_schedule(problem, graph.units[0].unit);
  }
  return cost;
}

}  // namespace

bool may_drop_dominated_runs(const Problem& problem, const Unit& unit) {
  return problem.shortcuts.drop_dominated_runs && problem.scope.policy != Policy::cyclical &&
         unit.max_pm.value_or(infinity) >= problem.periods && !problem.crews_bind;
}

bool may_drop_older_and_dearer(const Problem& problem, const Unit& unit) {
  const Machine& machine = problem.instance.machines[unit.machine];
  const bool shares_stops = machine.units.size() > 1 && greatest(machine.stop_cost) > 0;
  return (problem.scope.policy == Policy::sequential || problem.products == 0) && !shares_stops &&
         may_drop_dominated_runs(problem, unit) && only_wears(unit.lifetime);
}

double most_worth_making(const Problem& problem, int p) {
  const Product& product = problem.instance.products[p];
  double last_lot = 0;
  for (const int r : product.routes)
    last_lot = std::max(last_lot, problem.instance.routes[r].min_lot);
  return sum(problem.net_demand[p]) + greatest(product.safety_stock) + last_lot +
         product.lot_multiple.value_or(0);
}

Series capacity_worth_having(const Problem& problem, int machine) {
  const Instance& instance = problem.instance;
  Series enough(problem.periods, infinity);
  if (!problem.shortcuts.cap_capacity) return enough;
  double all_demand = 0;
  double all_setup_time = 0;
  for (const int r : instance.machines[machine].routes) {
    const Route& route = instance.routes[r];
    all_demand += route.capacity_use * most_worth_making(problem, route.product);
    all_setup_time += route.setup_time;
  }
  for (int t = 0; t < problem.periods; ++t) {
    enough[t] = (all_demand + all_setup_time * instance.machines[machine].rate[t]) * (1 + rounding);
  }
  return enough;
}

bool setup_is_free(const Problem& problem, const Route& route, int t) {
  return problem.shortcuts.open_free_setups && route.setup_cost[t] == 0 && route.min_lot == 0 &&
         problem.instance.setup_load(route, t) == 0;
}

double objective_ceiling(const Problem& problem, double maintenance_weight) {
  if (!problem.shortcuts.cost_ceiling) return infinity;
  return 2 * (dearest_production(problem) + maintenance_weight * dearest_maintenance(problem)) + 1;
}

std::optional<std::string> find_shortage(const Problem& problem) {
  return problem.shortcuts.find_shortage ? first_shortage(problem) : std::nullopt;
}

}  // namespace lotmaint
