// An instance under one policy, with what every engine needs worked out once: demand net of the
// starting stock, the capacity that lots can really use, and the schedules to choose from.
//
// A *bin* is one machine's capacity in one period. Its number is machine * periods + t.
#pragma once

#include <vector>

#include "solve/common/run_graph.hpp"
#include "solve/policy/policy.hpp"

namespace lotmaint {

// Products with one `capacity_use`. Among them, whole units trade one for one.
struct UseClass {
  double use = 1;
  std::vector<int> products;
};

// How the cheapest lots are found, once actions and setups are fixed.
// Under `levels` they are no flow, so the products' own blocks keep the rules, and the tree
// branches on lots.
enum class LotMethod { flow, flow_by_class, levels };

// Whether the product has a safety stock, a minimum lot or a multiple.
bool has_lot_rules(const Instance& instance, const Product& product);

// For how much of a bin fractional lots are planned: its capacity, or the evaluator's allowance
// too.
enum class Fill { capacity, allowance };

struct Problem {
  Problem(const Instance& source, Scope choice, const Shortcuts& wanted,
          const LargePaths& to_force = {});

  int bins() const { return machines * periods; }
  int bin(int machine, int t) const { return machine * periods + t; }

  // Rounded down to what whole lots and setups can fill, and cut at what is worth having. Where
  // overtime can fill the rest, it is not rounded.
  double usable(int bin, double capacity) const;
  double usable_overtime(int bin, Fill fill = Fill::capacity) const;
  // The allowance that those two leave out, since fractional lots would take it in every full bin.
  // A bound must count it. In a bin with overtime it comes with that, and is 0 here.
  double spare(int bin, Fill fill) const;
  Series usable_under(const Upkeep& upkeep) const;  // By bin.

  // Whether the rules and the scope let a plan have these actions.
  bool admits(const Actions& actions, const Upkeep& upkeep) const;
  bool admits(const Actions& actions) const {
    return admits(actions, price_actions(instance, wear, actions));
  }

  // Whether each graph has the true costs and capacities.
  bool is_exact() const;
  // Whether a machine's stops are paid outside its graphs.
  bool shares_stops(int machine) const;

  // Keeps to the plans whose maintenance costs at most this.
  void limit_maintenance(double most);

  Actions no_actions() const { return {instance.units.size(), Schedule(periods)}; }
  Lots no_lots() const { return {instance.routes.size(), Series(periods)}; }

  const Instance& instance;
  const std::vector<Wear> wear;
  Scope scope;
  const Shortcuts shortcuts;  // Those that are wanted, and hold for this instance.
  const LargePaths forced;
  const int periods;
  const int machines;
  const int products;
  const int routes;
  const bool crews_bind;  // Whether there may be too few in some period.

  Series allowances;  // By machine.
  std::vector<Series> net_demand;
  // The cost of holding the starting stock until demand uses it up, which no plan can avoid.
  double stock_cost = 0;
  Series stock_costs;  // By product.

  std::vector<UseClass> classes;  // Largest use first.
  LotMethod lot_method = LotMethod::flow;
  // Whether rounding the capacities is enough to make cheapest lots whole.
  bool lots_round_themselves = true;

  std::vector<RunGraph> graphs;  // One with no runs means that there is no plan.
  // Sequential, where the units depend on each other: the least cost takes a search of its own.
  bool awaits_least_maintenance = false;
  bool limits_maintenance = false;  // By a row, since the graphs cannot.
  Series most_capacity;             // By bin, with overtime and the allowance.
  double least_maintenance = 0;     // A bound.

 private:
  void net_out_stock(const Product& product);
  void measure_bins(int machine);
  void measure_graphs();
  bool graphs_are_independent() const;

  Series grain_;  // By bin, or 0.
  Series enough_;
};

}  // namespace lotmaint
