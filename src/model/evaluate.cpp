#include "model/evaluate.hpp"

#include <cmath>
#include <utility>

#include "model/capacity.hpp"

namespace lotmaint {
namespace {

std::optional<Rule> broken_lot_rule(const Instance& instance, const Route& route, double lot) {
  if (instance.whole_units && lot != std::floor(lot)) return Rule::whole_units;
  if (lot < route.min_lot * (1 - rounding)) return Rule::min_lot;
  const std::optional<double>& multiple = instance.products[route.product].lot_multiple;
  if (multiple && std::abs(std::remainder(lot, *multiple)) > rounding * lot)
    return Rule::lot_multiple;
  return std::nullopt;
}

void add_product(const Instance& instance, int p, Evaluation& result) {
  const Product& product = instance.products[p];
  Series& inventory = result.inventory.emplace_back(instance.period_count());
  Series& backorder = result.backorder.emplace_back(instance.period_count());
  Series& shortfall = result.shortfall.emplace_back(instance.period_count());
  Stock stock(product);
  for (int t = 0; t < instance.period_count(); ++t) {
    double made = 0;
    for (const int r : product.routes) {
      const Route& route = instance.routes[r];
      const double lot = result.plan.lots[r][t];
      if (lot <= 0) continue;
      made += lot;
      result.used[route.machine][t] += book_lot(instance, route, t, lot, result.cost);
      if (const std::optional<Rule> rule = broken_lot_rule(instance, route, lot)) {
        result.violations.push_back({*rule, t, p, route.machine, {}, r});
      }
    }
    stock.close_period(t, made, result.cost);
    inventory[t] = stock.inventory();
    backorder[t] = stock.backorder();
    shortfall[t] = stock.shortfall();
    if (shortfall[t] > 0 && product.shortfall_cost.empty()) {
      result.violations.push_back({Rule::safety_stock, t, p});
    }
    if (backorder[t] > 0 && !instance.may_owe(product, t)) {
      result.violations.push_back({product.may_be_late() ? Rule::final_backlog : Rule::late, t, p});
    }
  }
}

// Calls visit(machine, t, the period of each of its units).
template <class Visit>
void for_each_period(const Instance& instance, const Upkeep& upkeep, Visit visit) {
  std::array<UnitPeriod, most_components> units;
  for (int m = 0; m < instance.machine_count(); ++m) {
    const std::vector<int>& own = instance.machines[m].units;
    for (int t = 0; t < instance.period_count(); ++t) {
      for (int place = 0; place < count_of(own); ++place)
        units[place] = upkeep.units[own[place]][t];
      visit(m, t, std::span(units).first(own.size()));
    }
  }
}

}  // namespace

bool passes_max_age(const Instance& instance, const Unit& unit, int t, double age) {
  if (!unit.max_age) return false;
  // Three periods of 0.1 must not pass an age of 0.3.
  return age + instance.running_time(instance.machines[unit.machine], t) >
         *unit.max_age * (1 + tie_tolerance);
}

std::vector<Violation> broken_unit_rules(const Instance& instance, int u,
                                         std::span<const UnitPeriod> periods) {
  const Unit& unit = instance.units[u];
  std::vector<Violation> violations;
  const auto broken = [&](Rule rule, std::optional<int> t) {
    violations.push_back({.rule = rule, .period = t, .machine = unit.machine, .unit = u});
  };
  int pms = 0;
  for (int t = 0; t < instance.period_count(); ++t) {
    pms += periods[t].action == full_pm ? 1 : 0;
    if (unit.pm_rules[t] == PmRule::required && periods[t].action != full_pm) {
      broken(t == 0 && !unit.initial_age ? Rule::first_pm : Rule::pm_required, t);
    }
    if (unit.pm_rules[t] == PmRule::forbidden && periods[t].action != no_action) {
      broken(Rule::pm_forbidden, t);
    }
    if (passes_max_age(instance, unit, t, periods[t].age)) broken(Rule::max_age, t);
  }
  if (pms > unit.max_pm.value_or(infinity)) broken(Rule::max_pm, {});
  return violations;
}

Upkeep price_actions(const Instance& instance, const std::vector<Wear>& wear,
                     const Actions& actions) {
  Upkeep upkeep;
  for (int u = 0; u < instance.unit_count(); ++u) {
    upkeep.units.push_back(wear[u].under(actions[u]));
    for (const Violation& violation : broken_unit_rules(instance, u, upkeep.units[u])) {
      upkeep.violations.push_back(violation);
    }
  }
  upkeep.crews.resize(instance.period_count());
  for (int t = 0; t < instance.period_count(); ++t) {
    for (int u = 0; u < instance.unit_count(); ++u) {
      upkeep.crews[t] += takes_crew(instance.units[u], t, actions[u][t]) ? 1 : 0;
    }
    if (!instance.crews.empty() && upkeep.crews[t] > instance.crews[t]) {
      upkeep.violations.push_back({Rule::crews, t});
    }
  }
  for_each_period(instance, upkeep, [&](int m, int t, std::span<const UnitPeriod> units) {
    book_maintenance(instance.machines[m], t, units, upkeep.cost);
  });
  return upkeep;
}

Upkeep evaluate_upkeep(const Instance& instance, const std::vector<Wear>& wear,
                       const Actions& actions) {
  Upkeep upkeep = price_actions(instance, wear, actions);
  upkeep.capacity.assign(instance.machines.size(), Series(instance.period_count()));
  for_each_period(instance, upkeep, [&](int m, int t, std::span<const UnitPeriod> units) {
    upkeep.capacity[m][t] = capacity_of(instance, instance.machines[m], t, units);
  });
  return upkeep;
}

Evaluation evaluate(const Instance& instance, const std::vector<Wear>& wear, Plan plan) {
  Evaluation result{evaluate_upkeep(instance, wear, plan.actions), std::move(plan)};
  result.used.assign(instance.machines.size(), Series(instance.period_count()));
  result.overtime = result.used;
  for (const StrayLot& lot : result.plan.strays) {
    result.violations.push_back({Rule::route, lot.t, lot.product, lot.machine});
  }
  for (int p = 0; p < instance.product_count(); ++p) add_product(instance, p, result);
  for (int m = 0; m < instance.machine_count(); ++m) {
    const Machine& machine = instance.machines[m];
    const double allowance = instance.allowance_of(machine);
    for (int t = 0; t < instance.period_count(); ++t) {
      const double load = result.used[m][t];
      result.overtime[m][t] = book_overtime(machine, t, load, result.capacity[m][t], result.cost);
      if (load <= most_load(result.capacity[m][t] + machine.overtime_room(t), allowance)) continue;
      result.violations.push_back({.rule = Rule::capacity, .period = t, .machine = m});
    }
  }
  return result;
}

}  // namespace lotmaint
