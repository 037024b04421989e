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
enum class LotMethod { flow, flow_by_class };

struct Problem {
  Problem(const Instance& source, Scope choice, const Shortcuts& wanted);

  int bins() const { return machines * periods; }
  int bin(int machine, int t) const { return machine * periods + t; }

  // Rounded down to what whole lots and setups can fill, and cut at what all demand would take.
  double usable(int bin, double capacity) const;
  Series usable_under(const Upkeep& upkeep) const;  // By bin.

  // Whether the rules and the scope let a plan have these actions.
  bool admits(const Actions& actions, const Upkeep& upkeep) const;

  Actions no_actions() const { return {instance.units.size(), Schedule(periods)}; }
  Lots no_lots() const { return {instance.routes.size(), Series(periods)}; }

  const Instance& instance;
  const std::vector<Wear> wear;
  Scope scope;
  const Shortcuts shortcuts;  // Those that are wanted, and hold for this instance.
  const int periods;
  const int machines;
  const int products;
  const int routes;

  std::vector<Series> net_demand;
  // The cost of holding the starting stock until demand uses it up, which no plan can avoid.
  double stock_cost = 0;

  std::vector<UseClass> classes;  // Largest use first.
  LotMethod lot_method = LotMethod::flow;
  // Whether rounding the capacities is enough to make cheapest lots whole.
  bool lots_round_themselves = true;

  std::vector<RunGraph> graphs;  // One with no runs means that there is no plan.
  Series most_capacity;          // By bin.
  double least_maintenance = 0;  // A bound.

 private:
  void net_out_stock(const Product& product);
  void measure_bins(int machine);

  Series grain_;  // By bin, or 0.
  Series enough_;
};

}  // namespace lotmaint
