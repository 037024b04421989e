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
    const double keeping = sum(product.holding_cost) + sum(product.backorder_cost);
    cost += sum(problem.net_demand[p]) * (making + keeping);
  }
  return cost;
}

double dearest_maintenance(const Problem& problem) {
  double cost = 0;
  for (const RunGraph& graph : problem.graphs) {
    Series gains = run_costs(graph);
    for (double& gain : gains) gain = -gain;
    if (!gains.empty()) cost -= distances(graph, gains).shortest();
  }
  return cost;
}

}  // namespace

bool may_drop_dominated_runs(const Problem& problem, const Unit& unit) {
  return problem.shortcuts.drop_dominated_runs && problem.scope.policy != Policy::cyclical &&
         unit.max_pm.value_or(infinity) >= problem.periods;
}

Series capacity_worth_having(const Problem& problem, int machine) {
  const Instance& instance = problem.instance;
  Series enough(problem.periods, infinity);
  if (!problem.shortcuts.cap_capacity) return enough;
  double all_demand = 0;
  double all_setup_time = 0;
  for (const int r : instance.machines[machine].routes) {
    const Route& route = instance.routes[r];
    all_demand += route.capacity_use * sum(problem.net_demand[route.product]);
    all_setup_time += route.setup_time;
  }
  for (int t = 0; t < problem.periods; ++t) {
    enough[t] = (all_demand + all_setup_time * instance.machines[machine].rate[t]) * (1 + rounding);
  }
  return enough;
}

bool setup_is_free(const Problem& problem, const Route& route, int t) {
  return problem.shortcuts.open_free_setups && route.setup_cost[t] == 0 &&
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
