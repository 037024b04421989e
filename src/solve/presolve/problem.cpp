#include "solve/presolve/problem.hpp"

#include <algorithm>
#include <utility>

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

Series most_capacity_of(const Problem& problem) {
  Series most(problem.bins());
  for (const RunGraph& graph : problem.graphs) {
    for (int r = 0; r < count_of(graph.runs); ++r) {
      const Run& run = graph.runs[r];
      const bool continues = r > 0 && run.continues(graph.runs[r - 1]);
      for (int t = continues ? graph.runs[r - 1].end : run.start; t < run.end; ++t) {
        double& own = most[problem.bin(graph.machine, t)];
        own = std::max(own, graph.supply(run, t));
      }
    }
  }
  return most;
}

}  // namespace

Problem::Problem(const Instance& source, Scope choice, const Shortcuts& wanted)
    : instance(source),
      wear(wear_of(source)),
      scope(std::move(choice)),
      shortcuts(wanted),
      periods(source.period_count()),
      machines(source.machine_count()),
      products(source.product_count()),
      routes(source.route_count()),
      classes(group_by_use(source)) {
  if (instance.whole_units && classes.size() > 1) lot_method = LotMethod::flow_by_class;
  for (const Product& product : instance.products) net_out_stock(product);
  for (int machine = 0; machine < machines; ++machine) measure_bins(machine);
  graphs = graphs_for(*this);
  if (scope.policy == Policy::sequential && !scope.given) {
    scope.most_maintenance = keep_cheapest_paths(graphs);
  }
  most_capacity = most_capacity_of(*this);
  for (const RunGraph& graph : graphs) least_maintenance += least_cost(graph);
}

void Problem::net_out_stock(const Product& product) {
  Series& demand = net_demand.emplace_back(product.demand);
  double stock = product.initial_inventory;
  for (int t = 0; t < periods && stock > 0; ++t) {
    const double taken = std::min(stock, demand[t]);
    stock -= taken;
    demand[t] -= taken;
    // Stock that covers demand but for rounding must not call for a setup.
    if (demand[t] <= 1e-14 * product.initial_inventory) demand[t] = 0;
    stock_cost += product.holding_cost[t] * stock;
  }
}

void Problem::measure_bins(int machine) {
  const std::vector<int>& own_routes = instance.machines[machine].routes;
  const Series enough = capacity_worth_having(*this, machine);
  enough_.insert(enough_.end(), enough.begin(), enough.end());
  grain_.resize(enough_.size());
  if (!instance.whole_units || own_routes.empty()) return;
  Series loads;
  for (int t = 0; t < periods; ++t) {
    loads.clear();
    double smallest_use = infinity;
    for (const int r : own_routes) {
      const Route& route = instance.routes[r];
      smallest_use = std::min(smallest_use, route.capacity_use);
      loads.push_back(route.capacity_use);
      loads.push_back(instance.setup_load(route, t));
    }
    const double grain = grain_[bin(machine, t)] = common_grain(smallest_use, loads);
    if (grain != classes.front().use) lots_round_themselves = false;
  }
}

double Problem::usable(int bin, double capacity) const {
  capacity = std::min(capacity, enough_[bin]);
  // Fractional lots leave the tolerance alone, or it would show in every full period.
  if (instance.whole_units) capacity += capacity_tolerance;
  return grain_[bin] > 0 ? grain_[bin] * whole_steps(capacity, grain_[bin]) : capacity;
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
