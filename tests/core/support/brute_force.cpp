#include "support/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace lotmaint::testing {
namespace {

constexpr double none = infinity;

double in_period(const Series& series, int t, double otherwise) {
  return series.empty() ? otherwise : series[t];
}

// The net stock of the two products, and the least cost of getting there.
using States = std::map<std::array<int, 2>, double>;

void keep_least(States& states, std::array<int, 2> stock, double cost) {
  if (cost == none) return;
  double& best = states.try_emplace(stock, cost).first->second;
  best = std::min(best, cost);
}

// Of making these two lots on the machine.
double lots_cost(const Instance& instance, int m, int t, double capacity, std::array<int, 2> lots) {
  const Machine& machine = instance.machines[m];
  double cost = 0;
  double load = 0;
  for (int p = 0; p < 2; ++p) {
    if (lots[p] == 0) continue;
    const auto route =
        std::find_if(instance.routes.begin(), instance.routes.end(),
                     [&](const Route& own) { return own.product == p && own.machine == m; });
    if (route == instance.routes.end() || lots[p] < route->min_lot ||
        std::fmod(lots[p], instance.products[p].lot_multiple.value_or(1)) != 0) {
      return none;
    }
    load += route->capacity_use * lots[p] + machine.rate[t] * route->setup_time;
    cost += route->setup_cost[t] + route->unit_cost[t] * lots[p];
  }
  const double overtime = machine.rate[t] * in_period(machine.overtime_limit, t, 0);
  if (load > capacity + overtime + 1e-6) return none;
  return overtime > 0
             ? cost + machine.overtime_cost[t] * std::max(0.0, load - capacity) / machine.rate[t]
             : cost;
}

double stock_cost(const Instance& instance, const Product& product, int t, int stock) {
  const bool must_deliver = product.backorder_cost.empty() ||
                            (t + 1 == instance.period_count() && !instance.final_backlog_allowed);
  const double cost = stock >= 0     ? product.holding_cost[t] * stock
                      : must_deliver ? none
                                     : -product.backorder_cost[t] * stock;
  const double wanted = in_period(product.safety_stock, t, 0);
  if (wanted == 0 || stock >= wanted) return cost;
  return cost + in_period(product.shortfall_cost, t, none) * (wanted - stock);
}

States next_period(const Instance& instance, States states, int t, const Series& capacities) {
  for (int m = 0; m < instance.machine_count(); ++m) {
    States made;
    constexpr int lots = 9;  // More than any capacity here holds.
    for (int both = 0; both < lots * lots; ++both) {
      const double cost = lots_cost(instance, m, t, capacities[m], {both % lots, both / lots});
      if (cost == none) continue;
      for (const auto& [stock, so_far] : states) {
        keep_least(made, {stock[0] + both % lots, stock[1] + both / lots}, so_far + cost);
      }
    }
    states = made;
  }
  States next;
  for (const auto& state : states) {
    auto [stock, cost] = std::pair<std::array<int, 2>, double>(state);
    for (int p = 0; p < 2; ++p) {
      stock[p] -= static_cast<int>(instance.products[p].demand[t]);
      cost += stock_cost(instance, instance.products[p], t, stock[p]);
    }
    keep_least(next, stock, cost);
  }
  return next;
}

double planned_failures(const Instance& instance, double mean) {
  if (!instance.confidence) return mean;
  double count = 0;
  for (double chance = std::exp(-mean), reached = chance; reached < *instance.confidence;
       reached += chance) {
    chance *= mean / ++count;
  }
  return count;
}

// Sums over every state of its units.
double capacity(const Instance& instance, const Machine& machine, int t, const Series& up) {
  double mean = 0;
  for (unsigned state = 0; state < 1U << machine.units.size(); ++state) {
    double chance = 1;
    std::map<int, double> stages;
    for (int i = 0; i < count_of(machine.units); ++i) {
      const Unit& unit = instance.units[machine.units[i]];
      const bool works = ((state >> i) & 1U) == 1;
      chance *= works ? up[machine.units[i]] : 1 - up[machine.units[i]];
      stages[unit.stage] += works ? in_period(unit.part.rate, t, machine.rate[t]) : 0;
    }
    double rate = machine.rate[t];
    for (const auto& stage : stages) rate = std::min(rate, stage.second);
    mean += chance * rate;
  }
  return mean * in_period(machine.running_time, t, 1);
}

bool is_cyclical(const Unit& unit, const Schedule& schedule) {
  for (int interval = 1; interval < 20; ++interval) {
    Schedule own(schedule.size());
    double age = unit.initial_age.value_or(interval);
    for (Action& action : own) {
      action = age >= interval ? 1 : 0;
      age = action == 1 ? 1 : age + 1;
    }
    if (own == schedule) return true;
  }
  return false;
}

// A plan's actions up to some period.
struct Branch {
  Actions actions;
  Series ages;
  double maintenance = 0;
  States states;
};

// Applies each unit's last action. Returns false if that breaks a rule.
bool pass_period(const Instance& instance, int t, Branch& branch) {
  Series up;
  std::vector<bool> stops(instance.machines.size());
  double crews = 0;
  for (int u = 0; u < instance.unit_count(); ++u) {
    const Unit& unit = instance.units[u];
    const int action = branch.actions[u][t];
    const double time = in_period(instance.machines[unit.machine].running_time, t, 1);
    double& age = branch.ages[u];
    double standstill = 0;
    if (action > 0) {
      const Service* service = action > 1 ? &unit.services[action - 2] : nullptr;
      age *= service != nullptr ? service->age_kept : 0;
      standstill = service != nullptr ? service->time : unit.pm_time;
      branch.maintenance += service != nullptr ? service->cost[t] : unit.pm_cost[t];
      stops[unit.machine] = true;
      crews += t > 0 || unit.initial_age ? 1 : 0;
    }
    const double failures = expected_failures(unit.lifetime, age, time);
    branch.maintenance += unit.repair_cost[t] * failures;
    const double lost = standstill + unit.repair_time * planned_failures(instance, failures);
    up.push_back(time > 0 ? std::max(0.0, time - lost) / time : 0);
    age += time;
    const PmRule rule = unit.pm_rules[t];
    if ((rule == PmRule::required && action != 1) || (rule == PmRule::forbidden && action != 0) ||
        age > unit.max_age.value_or(none) + 1e-9 ||
        pm_count(branch.actions[u]) > unit.max_pm.value_or(none)) {
      return false;
    }
  }
  if (crews > in_period(instance.crews, t, none)) return false;
  Series capacities;
  for (const Machine& machine : instance.machines) {
    if (stops[capacities.size()]) branch.maintenance += in_period(machine.stop_cost, t, 0);
    capacities.push_back(capacity(instance, machine, t, up));
  }
  branch.states = next_period(instance, branch.states, t, capacities);
  return true;
}

struct Costs {
  double maintenance = 0;
  double production = none;
  bool is_cyclical = true;
};

// Tries each action of unit u in period t.
void explore(const Instance& instance, int t, int u, Branch branch, std::vector<Costs>& plans) {
  if (t == instance.period_count()) {
    Costs& costs = plans.emplace_back(Costs{branch.maintenance});
    for (const auto& state : branch.states)
      costs.production = std::min(costs.production, state.second);
    for (int own = 0; own < instance.unit_count(); ++own) {
      costs.is_cyclical &= is_cyclical(instance.units[own], branch.actions[own]);
    }
  } else if (u == instance.unit_count()) {
    if (pass_period(instance, t, branch)) explore(instance, t + 1, 0, branch, plans);
  } else {
    for (int action = 0; action < 2 + count_of(instance.units[u].services); ++action) {
      branch.actions[u][t] = action;
      explore(instance, t, u + 1, branch, plans);
    }
  }
}

std::optional<double> best_under(Policy policy, std::vector<Costs> plans) {
  std::erase_if(
      plans, [&](const Costs& costs) { return policy == Policy::cyclical && !costs.is_cyclical; });
  const auto first_aim = [&](const Costs& costs) {
    if (policy == Policy::sequential) return costs.maintenance;
    return policy == Policy::production_first ? costs.production : 0;
  };
  double least_first = none;
  for (const Costs& costs : plans) least_first = std::min(least_first, first_aim(costs));
  double total = none;
  for (const Costs& costs : plans) {
    if (first_aim(costs) > least_first * (1 + 1e-9)) continue;
    total = std::min(total, costs.maintenance + costs.production);
  }
  return total < none ? std::optional(total) : std::nullopt;
}

}  // namespace

Optima brute_force(const Instance& instance) {
  const auto opening = [&](int p) {
    return static_cast<int>(instance.products[p].initial_inventory -
                            instance.products[p].initial_backlog);
  };
  Branch start{Actions(instance.units.size(), Schedule(instance.period_count()))};
  for (const Unit& unit : instance.units) start.ages.push_back(unit.initial_age.value_or(0));
  start.states[{opening(0), opening(1)}] = 0;
  std::vector<Costs> plans;
  explore(instance, 0, 0, start, plans);
  Optima optima;
  for (const Policy policy : all_policies)
    optima[static_cast<int>(policy)] = best_under(policy, plans);
  return optima;
}

}  // namespace lotmaint::testing
