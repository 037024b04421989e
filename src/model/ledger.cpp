#include "model/ledger.hpp"

#include <cmath>

namespace lotmaint {

double capacity_of(const Machine& machine, int t, std::span<const UnitPeriod> units) {
  return machine.rate[t] * units[0].uptime;
}

void book_maintenance(std::span<const UnitPeriod> units, Cost& cost) {
  for (const UnitPeriod& unit : units) {
    cost.pm += unit.action_cost;
    cost.repair += unit.repair_cost;
  }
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
}

}  // namespace lotmaint
