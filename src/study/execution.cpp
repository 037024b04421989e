#include "study/execution.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/capacity.hpp"

namespace lotmaint {
namespace {

// What it costs to take one unit of capacity from the route.
double urgency(const Instance& instance, int r, int t) {
  const Route& route = instance.routes[r];
  const Product& product = instance.products[route.product];
  return instance.may_owe(product, t) ? product.backorder_cost[t] / route.capacity_use : infinity;
}

}  // namespace

Execution::Execution(const Instance& instance, const Plan& plan, double late_cost)
    : instance_(instance),
      plan_(plan),
      late_cost_(late_cost),
      lots_(instance.routes.size()),
      capacity_(instance.machines.size()),
      room_(capacity_),
      loads_(capacity_) {
  for (int t = 0; t < instance.period_count(); ++t) {
    for (int r = 0; r < instance.route_count(); ++r) {
      const double own = urgency(instance, r, t);
      const auto before = [&](int other) { return urgency(instance, other, t) >= own; };
      turns_.insert(std::partition_point(turns_.end() - r, turns_.end(), before), r);
    }
  }
}

void Execution::maintain(int t, std::span<const double> failures, Cost& cost) {
  for (int m = 0; m < instance_.machine_count(); ++m) {
    const Machine& machine = instance_.machines[m];
    units_.clear();
    for (const int u : machine.units) {
      units_.push_back(period_with(instance_, instance_.units[u], t, plan_.actions[u][t],
                                   {failures[u], failures[u]}));
    }
    book_maintenance(machine, t, units_, cost);
    capacity_[m] = capacity_of(instance_, machine, t, units_);
    room_[m] = capacity_[m] + machine.overtime_room(t);
  }
}

// Adds to the period's lot as much of `wanted` as fits, and returns the rest.
double Execution::make(int r, int t, double wanted, bool is_extra) {
  const Route& route = instance_.routes[r];
  double& room = room_[route.machine];
  const double setup = lots_[r] > 0 ? 0 : instance_.setup_load(route, t);
  double units = wanted;
  if (!fits(setup + route.capacity_use * wanted, room)) {
    const double free = room - setup;
    const bool has_steps = instance_.whole_units || instance_.products[route.product].lot_multiple;
    units = has_steps || free > capacity_tolerance
                ? (free + (has_steps ? capacity_tolerance : 0)) / route.capacity_use
                : 0;
    units = allowed_lot(instance_, route, lots_[r] + units) - lots_[r];
  } else if (is_extra && lots_[r] + units < route.min_lot) {
    units = 0;
  }
  if (units <= 0) return wanted;
  lots_[r] += units;
  room -= setup + route.capacity_use * units;
  return wanted - units;
}

// Returns whether a planned lot did not fit.
bool Execution::make_lots(int t) {
  const std::span<const int> turns(&turns_[t * lots_.size()], lots_.size());
  bool fell_short = false;
  for (const int r : turns) {
    const Route& route = instance_.routes[r];
    const double cut = make(r, t, plan_.lots[r][t], false);
    cuts_[route.product] += cut;
    fell_short |= cut > rounding * capacity_[route.machine];
  }
  for (int m = 0; m < instance_.machine_count(); ++m)
    room_[m] -= instance_.machines[m].overtime_room(t);
  for (const int r : turns) {
    const Route& route = instance_.routes[r];
    double& cut = cuts_[route.product];
    if (cut > rounding * capacity_[route.machine]) cut = make(r, t, cut, true);
  }
  return fell_short;
}

void Execution::settle(int p, int t, Outcome& outcome) {
  const Product& product = instance_.products[p];
  double made = 0;
  for (const int r : product.routes) {
    const Route& route = instance_.routes[r];
    if (lots_[r] > 0)
      loads_[route.machine] += book_lot(instance_, route, t, lots_[r], outcome.cost);
    made += std::exchange(lots_[r], 0);
  }
  stocks_[p].close_period(t, made, outcome.cost);
  const double owed = stocks_[p].backorder();
  if (owed == 0) return;
  if (!product.may_be_late()) outcome.cost.backorder += late_cost_ * owed;
  // Older demand is served first, so what is owed is the newest.
  outcome.late_units += std::min(owed, product.demand[t]);
  outcome.broke_promise |= !instance_.may_owe(product, t);
}

Outcome Execution::run(const Series& failures, Series& shortfalls) {
  Outcome outcome;
  stocks_.clear();
  for (const Product& product : instance_.products) stocks_.emplace_back(product);
  cuts_.assign(stocks_.size(), 0);
  for (int t = 0; t < instance_.period_count(); ++t) {
    maintain(t, std::span(failures).subspan(t * instance_.units.size()), outcome.cost);
    shortfalls[t] += make_lots(t) ? 1 : 0;
    for (int p = 0; p < instance_.product_count(); ++p) settle(p, t, outcome);
    for (int m = 0; m < instance_.machine_count(); ++m) {
      book_overtime(instance_.machines[m], t, std::exchange(loads_[m], 0), capacity_[m],
                    outcome.cost);
    }
  }
  for (const Stock& stock : stocks_) outcome.unmet += stock.backorder();
  return outcome;
}

}  // namespace lotmaint
