#include "model/ledger.hpp"

#include <cmath>

namespace lotmaint {

void book_maintenance(const Machine& machine, int t, std::span<const UnitPeriod> units,
                      Cost& cost) {
  bool stops = false;
  for (const UnitPeriod& unit : units) {
    (unit.action == full_pm ? cost.pm : cost.service) += unit.action_cost;
    cost.repair += unit.repair_cost;
    stops |= unit.action != no_action;
  }
  if (stops) cost.stop += machine.stop_cost_in(t);
}

double book_overtime(const Machine& machine, int t, double load, double capacity, Cost& cost) {
  if (machine.overtime_room(t) == 0 || load <= capacity * (1 + rounding)) return 0;
  const double time = (load - capacity) / machine.rate[t];
  cost.overtime += machine.overtime_cost[t] * time;
  return time;
}

double allowed_lot(const Instance& instance, const Route& route, double units) {
  const std::optional<double>& multiple = instance.products[route.product].lot_multiple;
  if (multiple || instance.whole_units) {
    const double step = multiple.value_or(1);
    units = step * std::floor(units / step * (1 + 1e-15));
  }
  return units >= route.min_lot * (1 - rounding) ? units : 0;
}

double book_lot(const Instance& instance, const Route& route, int t, double lot, Cost& cost) {
  cost.setup += route.setup_cost[t];
  cost.unit += route.unit_cost[t] * lot;
  return route.capacity_use * lot + instance.setup_load(route, t);
}

void Stock::close_period(int t, double made, Cost& cost) {
  const Product& product = *product_;
  position_ += made - product.demand[t];
  demand_so_far_ += product.demand[t];
  if (std::abs(position_) <= rounding * demand_so_far_) position_ = 0;
  cost.holding += product.holding_cost[t] * inventory();
  if (product.may_be_late()) cost.backorder += product.backorder_cost[t] * backorder();
  const double wanted = product.safety_stock_in(t);
  const bool is_short = wanted > 0 && wanted - position_ > rounding * (demand_so_far_ + wanted);
  shortfall_ = is_short ? wanted - position_ : 0;
  if (!product.shortfall_cost.empty()) cost.shortfall += product.shortfall_cost[t] * shortfall_;
}

}  // namespace lotmaint
