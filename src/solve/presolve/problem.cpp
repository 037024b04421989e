#include "solve/presolve/problem.hpp"

#include <algorithm>
#include <utility>

#include "solve/presolve/cheapest.hpp"
#include "solve/presolve/grain.hpp"
#include "solve/presolve/graphs.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {
namespace {

std::vector<UseClass> group_by_use(const Instance& instance) {
  std::vector<UseClass> classes;
  for (int p = 0; p < instance.product_count(); ++p) {
    const double use = instance.routes[instance.products[p].routes[0]].capacity_use;
    auto place = std::find_if(classes.begin(), classes.end(),
                              [&](const UseClass& other) { return other.use <= use; });
    if (place == classes.end() || place->use != use) place = classes.insert(place, {use});
    place->products.push_back(p);
  }
  return classes;
}

LotMethod lot_method_for(const Instance& instance, const std::vector<UseClass>& classes) {
  for (const Product& product : instance.products) {
    if (has_lot_rules(instance, product)) return LotMethod::levels;
    const double use = instance.routes[product.routes[0]].capacity_use;
    for (const int r : product.routes) {
      if (instance.routes[r].capacity_use != use) return LotMethod::levels;
    }
  }
  if (!instance.whole_units || classes.size() <= 1) return LotMethod::flow;
  return instance.has_overtime() ? LotMethod::levels : LotMethod::flow_by_class;
}

bool crews_may_run_out(const Instance& instance) {
  for (int t = 0; t < count_of(instance.crews); ++t) {
    const auto may_need_one = [&](const Unit& unit) {
      return unit.pm_rules[t] != PmRule::forbidden && takes_crew(unit, t, full_pm);
    };
    if (std::count_if(instance.units.begin(), instance.units.end(), may_need_one) >
        instance.crews[t]) {
      return true;
    }
  }
  return false;
}

Series most_supply(const RunGraph& graph, int periods) {
  Series most(periods, -infinity);
  for (int r = 0; r < count_of(graph.runs); ++r) {
    const Run& run = graph.runs[r];
    const bool continues = r > 0 && run.continues(graph.runs[r - 1]);
    for (int t = continues ? graph.runs[r - 1].end : run.start; t < run.end; ++t) {
      most[t] = std::max(most[t], graph.supply(run, t));
    }
  }
  return most;
}

}  // namespace

bool has_lot_rules(const Instance& instance, const Product& product) {
  return product.lot_multiple || greatest(product.safety_stock) > 0 ||
         std::any_of(product.routes.begin(), product.routes.end(),
                     [&](int r) { return instance.routes[r].min_lot > 0; });
}

Problem::Problem(const Instance& source, Scope choice, const Shortcuts& wanted,
                 const LargePaths& to_force)
    : instance(source),
      wear(wear_of(source)),
      scope(std::move(choice)),
      shortcuts(wanted),
      forced(to_force),
      periods(source.period_count()),
      machines(source.machine_count()),
      products(source.product_count()),
      routes(source.route_count()),
      crews_bind(crews_may_run_out(source)),
      classes(group_by_use(source)),
      lot_method(lot_method_for(source, classes)) {
  for (const Product& product : instance.products) net_out_stock(product);
  for (int machine = 0; machine < machines; ++machine) measure_bins(machine);
  graphs = graphs_for(*this);
  measure_graphs();
  if (scope.policy != Policy::sequential || scope.given || least_maintenance == infinity) return;
  awaits_least_maintenance = !graphs_are_independent();
  if (awaits_least_maintenance) return;
  scope.most_maintenance = keep_cheapest_paths(graphs);
  measure_graphs();
}

bool Problem::graphs_are_independent() const {
  return !crews_bind && std::all_of(graphs.begin(), graphs.end(), [&](const RunGraph& graph) {
    const bool limits_several = graph.units.size() > 1 && greatest(run_pm_counts(graph)) > 0;
    return graph.exact_costs && !limits_several && !shares_stops(graph.machine);
  });
}

void Problem::measure_graphs() {
  least_maintenance = 0;
  most_capacity.assign(bins(), 0);
  for (const RunGraph& graph : graphs) {
    least_maintenance += least_cost(graph);
    const Series most = most_supply(graph, periods);
    for (int t = 0; t < periods; ++t) most_capacity[bin(graph.machine, t)] += most[t];
  }
  for (int b = 0; b < bins(); ++b) {
    most_capacity[b] = std::max(0.0, most_capacity[b]) + usable_overtime(b, Fill::allowance) +
                       spare(b, Fill::allowance);
  }
}

void Problem::limit_maintenance(double most) {
  scope.most_maintenance = most;
  awaits_least_maintenance = false;
  limits_maintenance = true;
  const double spare = most * (1 + rounding) - least_maintenance;
  for (RunGraph& graph : graphs)
    keep_paths_within(graph, run_costs(graph), least_cost(graph) + spare);
  measure_graphs();
}

bool Problem::is_exact() const {
  return std::all_of(graphs.begin(), graphs.end(),
                     [](const RunGraph& graph) { return graph.exact_supplies; });
}

bool Problem::shares_stops(int machine) const {
  const auto is_own = [&](const RunGraph& graph) { return graph.machine == machine; };
  return greatest(instance.machines[machine].stop_cost) > 0 &&
         std::count_if(graphs.begin(), graphs.end(), is_own) > 1;
}

// The evaluator's own books say how long the stock lasts, so dust that it forgives needs no setup.
void Problem::net_out_stock(const Product& product) {
  Series& demand = net_demand.emplace_back(product.demand);
  Stock stock(product);
  Cost cost;
  for (int t = 0; t < periods && (t == 0 || demand[t - 1] == 0); ++t) {
    stock.close_period(t, 0, cost);
    demand[t] = stock.backorder();
  }
  stock_costs.push_back(cost.holding);
  stock_cost += cost.holding;
}

void Problem::measure_bins(int machine) {
  const std::vector<int>& own_routes = instance.machines[machine].routes;
  allowances.push_back(instance.allowance_of(instance.machines[machine]));
  const Series enough = capacity_worth_having(*this, machine);
  enough_.insert(enough_.end(), enough.begin(), enough.end());
  grain_.resize(enough_.size());
  if (lot_method == LotMethod::levels) lots_round_themselves = false;
  if (!instance.whole_units || own_routes.empty()) return;
  Series loads;
  for (int t = 0; t < periods; ++t) {
    loads.clear();
    double smallest_use = infinity;
    for (const int r : own_routes) {
      const Route& route = instance.routes[r];
      const double use =
          route.capacity_use * instance.products[route.product].lot_multiple.value_or(1);
      smallest_use = std::min(smallest_use, use);
      loads.push_back(use);
      loads.push_back(instance.setup_load(route, t));
    }
    const double grain = grain_[bin(machine, t)] = common_grain(smallest_use, loads);
    if (grain != classes.front().use || instance.machines[machine].overtime_room(t) > 0)
      lots_round_themselves = false;
  }
}

double Problem::usable(int bin, double capacity) const {
  capacity = std::min(capacity, enough_[bin]);
  if (instance.machines[bin / periods].overtime_room(bin % periods) > 0) return capacity;
  if (instance.whole_units) capacity += allowances[bin / periods];
  return grain_[bin] > 0 ? grain_[bin] * whole_steps(padded(capacity), grain_[bin]) : capacity;
}

double Problem::usable_overtime(int bin, Fill fill) const {
  const double room = instance.machines[bin / periods].overtime_room(bin % periods);
  if (room == 0) return 0;
  const bool allows_more = instance.whole_units || fill == Fill::allowance;
  return std::min(room, enough_[bin]) + (allows_more ? allowances[bin / periods] : 0);
}

double Problem::spare(int bin, Fill fill) const {
  const bool is_elsewhere = instance.whole_units || usable_overtime(bin, fill) > 0;
  return fill == Fill::capacity || is_elsewhere ? 0 : allowances[bin / periods];
}

Series Problem::usable_under(const Upkeep& upkeep) const {
  Series result(bins());
  for (int b = 0; b < bins(); ++b) {
    result[b] = usable(b, upkeep.capacity[b / periods][b % periods]);
    if (instance.whole_units) result[b] = padded(result[b]);
  }
  return result;
}

bool Problem::admits(const Actions& actions, const Upkeep& upkeep) const {
  return upkeep.feasible() && allows(instance, scope, actions, upkeep.cost.maintenance());
}

}  // namespace lotmaint
