// The books of a plan: what a period's maintenance, a lot and a stock cost, and what fits. The
// evaluator and the simulation both keep them here. They are inline for the simulation's sake.
#pragma once

#include <array>
#include <cmath>
#include <span>

#include "model/wear.hpp"

namespace lotmaint {

struct Cost {
  double pm = 0;
  double service = 0;
  double stop = 0;
  double repair = 0;
  double setup = 0;
  double unit = 0;
  double holding = 0;
  double backorder = 0;
  double shortfall = 0;
  double overtime = 0;

  double maintenance() const { return pm + service + stop + repair; }
  double production() const { return setup + unit + holding + backorder + shortfall + overtime; }
  double total() const { return maintenance() + production(); }
};

struct CostPart {
  const char* name;
  double Cost::*amount;
  int format = 1;
};
inline constexpr std::array<CostPart, 10> cost_parts{{
    {"pm", &Cost::pm},
    {"service", &Cost::service, 2},
    {"stop", &Cost::stop, 2},
    {"repair", &Cost::repair},
    {"setup", &Cost::setup},
    {"unit", &Cost::unit},
    {"holding", &Cost::holding},
    {"backorder", &Cost::backorder},
    {"shortfall", &Cost::shortfall, 2},
    {"overtime", &Cost::overtime, 2},
}};

// Books a machine's maintenance in period t, given the period of each of its units.
inline void book_maintenance(const Machine& machine, int t, std::span<const UnitPeriod> units,
                             Cost& cost) {
  bool stops = false;
  for (const UnitPeriod& unit : units) {
    (unit.action == full_pm ? cost.pm : cost.service) += unit.action_cost;
    cost.repair += unit.repair_cost;
    stops |= unit.action != no_action;
  }
  if (stops) cost.stop += machine.stop_cost_in(t);
}

// Books the time that the load takes beyond the capacity, and returns it.
inline double book_overtime(const Machine& machine, int t, double load, double capacity,
                            Cost& cost) {
  if (machine.overtime_room(t) == 0 || load <= most_load(capacity, 0)) return 0;
  const double time = (load - capacity) / machine.rate[t];
  cost.overtime += machine.overtime_cost[t] * time;
  return time;
}

// The greatest lot of at most `units` that the rules allow, which may be 0.
inline double allowed_lot(const Instance& instance, const Route& route, double units) {
  if (const std::optional<double>& multiple = instance.products[route.product].lot_multiple) {
    units = *multiple * whole_steps(units, *multiple);
  } else if (instance.whole_units) {
    units = whole_steps(units, 1);
  }
  return units >= route.min_lot * (1 - rounding) ? units : 0;
}

// Books a lot above 0, and returns the capacity that it takes.
inline double book_lot(const Instance& instance, const Route& route, int t, double lot,
                       Cost& cost) {
  cost.setup += route.setup_cost[t];
  cost.unit += route.unit_cost[t] * lot;
  return route.capacity_use * lot + instance.setup_load(route, t);
}

// One product's stock, period by period.
class Stock {
 public:
  explicit Stock(const Product& product)
      : product_(&product),
        position_(product.initial_inventory - product.initial_backlog),
        demand_so_far_(product.initial_backlog) {}

  // Takes in what period t made, serves its demand, and books what is left or owed.
  void close_period(int t, double made, Cost& cost);

  double inventory() const { return std::max(0.0, position_); }
  double backorder() const { return std::max(0.0, -position_); }
  double shortfall() const { return shortfall_; }

 private:
  const Product* product_;
  double position_;
  double demand_so_far_;
  double shortfall_ = 0;
};

// By period: the most that `Stock` can have forgiven of a product by then, for a bound to allow.
inline Series most_forgiven(const Product& product) {
  Series forgiven;
  double demand_so_far = product.initial_backlog;
  double total = 0;
  for (int t = 0; t < count_of(product.demand); ++t) {
    demand_so_far += product.demand[t];
    total += rounding * demand_so_far;
    forgiven.push_back(total + rounding * (demand_so_far + product.safety_stock_in(t)));
  }
  return forgiven;
}

inline void Stock::close_period(int t, double made, Cost& cost) {
  const Product& product = *product_;
  position_ += made - product.demand[t];
  demand_so_far_ += product.demand[t];
  if (std::abs(position_) <= rounding * demand_so_far_) position_ = 0;
  cost.holding += product.holding_cost[t] * inventory();
  if (product.may_be_late()) cost.backorder += product.backorder_cost[t] * backorder();
  if (product.safety_stock.empty()) return;
  const double wanted = product.safety_stock[t];
  const bool is_short = wanted > 0 && wanted - position_ > rounding * (demand_so_far_ + wanted);
  shortfall_ = is_short ? wanted - position_ : 0;
  if (!product.shortfall_cost.empty()) cost.shortfall += product.shortfall_cost[t] * shortfall_;
}

}  // namespace lotmaint
