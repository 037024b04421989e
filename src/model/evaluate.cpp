#include "model/evaluate.hpp"

#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

void add_product(const Instance& instance, int p, Evaluation& result) {
  const Product& product = instance.products[p];
  Series& inventory = result.inventory.emplace_back(instance.period_count());
  Series& backorder = result.backorder.emplace_back(instance.period_count());
  Stock stock(product);
  for (int t = 0; t < instance.period_count(); ++t) {
    double made = 0;
    for (const int r : product.routes) {
      const Route& route = instance.routes[r];
      const double lot = result.plan.lots[r][t];
      if (lot <= 0) continue;
      made += lot;
      result.used[route.machine][t] += book_lot(instance, route, t, lot, result.cost);
      if (instance.whole_units && lot != std::floor(lot)) {
        result.violations.push_back({Rule::whole_units, t, p, route.machine, {}, r});
      }
    }
    stock.close_period(t, made, result.cost);
    inventory[t] = stock.inventory();
    backorder[t] = stock.backorder();
    if (backorder[t] > 0 && !instance.may_owe(product, t)) {
      result.violations.push_back({product.may_be_late() ? Rule::final_backlog : Rule::late, t, p});
    }
  }
}

}  // namespace

std::vector<Violation> broken_pm_rules(const Instance& instance, int u, const Schedule& schedule) {
  const Unit& unit = instance.units[u];
  std::vector<Violation> violations;
  const auto broken = [&](Rule rule, std::optional<int> t) {
    violations.push_back({.rule = rule, .period = t, .machine = unit.machine, .unit = u});
  };
  for (int t = 0; t < instance.period_count(); ++t) {
    if (unit.pm_rules[t] == PmRule::required && schedule[t] != full_pm) {
      broken(t == 0 && !unit.initial_age ? Rule::first_pm : Rule::pm_required, t);
    }
    if (unit.pm_rules[t] == PmRule::forbidden && schedule[t] != no_action) {
      broken(Rule::pm_forbidden, t);
    }
  }
  if (pm_count(schedule) > unit.max_pm.value_or(infinity)) broken(Rule::max_pm, {});
  return violations;
}

Upkeep evaluate_upkeep(const Instance& instance, const std::vector<Wear>& wear,
                       const Actions& actions) {
  Upkeep upkeep;
  for (int u = 0; u < instance.unit_count(); ++u) {
    upkeep.units.push_back(wear[u].under(actions[u]));
    for (const Violation& violation : broken_pm_rules(instance, u, actions[u])) {
      upkeep.violations.push_back(violation);
    }
  }
  std::vector<UnitPeriod> units;
  for (const Machine& machine : instance.machines) {
    Series& capacity = upkeep.capacity.emplace_back(instance.period_count());
    for (int t = 0; t < instance.period_count(); ++t) {
      units.clear();
      for (const int u : machine.units) units.push_back(upkeep.units[u][t]);
      capacity[t] = capacity_of(machine, t, units);
      book_maintenance(units, upkeep.cost);
    }
  }
  return upkeep;
}

Evaluation evaluate(const Instance& instance, const std::vector<Wear>& wear, Plan plan) {
  Evaluation result{evaluate_upkeep(instance, wear, plan.actions), std::move(plan)};
  result.used.assign(instance.machines.size(), Series(instance.period_count()));
  for (int p = 0; p < instance.product_count(); ++p) add_product(instance, p, result);
  for (int m = 0; m < instance.machine_count(); ++m) {
    for (int t = 0; t < instance.period_count(); ++t) {
      if (fits(result.used[m][t], result.capacity[m][t])) continue;
      result.violations.push_back({.rule = Rule::capacity, .period = t, .machine = m});
    }
  }
  return result;
}

}  // namespace lotmaint
