#include "study/execution.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/capacity.hpp"

namespace lotmaint {
namespace {

// Periods with fewer failures come again and again, and are worked out once.
constexpr int known_counts = 6;

// What it costs to take one unit of capacity from the route.
double urgency(const Instance& instance, int r, int t) {
  const Route& route = instance.routes[r];
  const Product& product = instance.products[route.product];
  return instance.may_owe(product, t) ? product.backorder_cost[t] / route.capacity_use : infinity;
}

}  // namespace

Execution::Execution(const Instance& instance, const Plan& plan, Series late_costs)
    : instance_(instance),
      plan_(plan),
      late_costs_(std::move(late_costs)),
      known_(instance.machines.size() * instance.period_count() * known_counts),
      cuts_(instance.products.size()),
      lots_(instance.routes.size()),
      capacity_(instance.machines.size()),
      room_(capacity_),
      loads_(capacity_) {
  Series allowances;
  for (const Machine& machine : instance.machines)
    allowances.push_back(instance.allowance_of(machine));
  for (int t = 0; t < instance.period_count(); ++t) {
    for (int r = 0; r < instance.route_count(); ++r) {
      const double own = urgency(instance, r, t);
      const auto before = [&](const Turn& other) {
        return urgency(instance, other.route, t) >= own;
      };
      const Route& route = instance.routes[r];
      turns_.insert(std::partition_point(turns_.end() - r, turns_.end(), before),
                    {r, route.machine, route.product, plan.lots[r][t], route.capacity_use,
                     instance.setup_load(route, t), allowances[route.machine]});
    }
    for (const Machine& machine : instance.machines)
      overtime_rooms_.push_back(machine.overtime_room(t));
  }
  has_overtime_ = sum(overtime_rooms_) > 0;
  follow_plan();
}

// Leaves the period of each of the machine's units in `units_`.
double Execution::find_capacity(int m, int t, std::span<const double> failures) {
  const Machine& machine = instance_.machines[m];
  units_.clear();
  for (const int u : machine.units) {
    units_.push_back(period_with(instance_, instance_.units[u], t, plan_.actions[u][t],
                                 {failures[u], failures[u]}));
  }
  return capacity_of(instance_, machine, t, units_);
}

[[gnu::always_inline]] inline void Execution::maintain(int t, std::span<const double> failures,
                                                       Cost& cost) {
  const int machines = count_of(capacity_);
  for (int m = 0, bin = t * machines; m < machines; ++m, ++bin) {
    const Machine& machine = instance_.machines[m];
    const double count = failures[machine.units[0]];
    if (machine.has_components || count >= known_counts || count != std::floor(count)) {
      capacity_[m] = find_capacity(m, t, failures);
      book_maintenance(machine, t, units_, cost);
    } else {
      std::optional<Known>& known = known_[bin * known_counts + static_cast<int>(count)];
      if (!known) {
        const double capacity = find_capacity(m, t, failures);
        known = {units_[0], capacity};
      }
      capacity_[m] = known->capacity;
      book_maintenance(machine, t, {&known->unit, 1}, cost);
    }
    room_[m] = capacity_[m] + overtime_rooms_[bin];
  }
}

// The most that the rules allow to be added to the period's lot, in the room that is left.
inline double Execution::lot_that_fits(const Turn& turn, double setup) const {
  const double free = room_[turn.machine] - setup;
  const bool has_steps = instance_.whole_units || instance_.products[turn.product].lot_multiple;
  const double units =
      has_steps || free > turn.allowance ? (free + (has_steps ? turn.allowance : 0)) / turn.use : 0;
  const double lot = lots_[turn.route];
  return allowed_lot(instance_, instance_.routes[turn.route], lot + units) - lot;
}

// Adds to the period's lot as much of `wanted` as fits, and returns the rest.
[[gnu::always_inline]] inline double Execution::make(const Turn& turn, double wanted,
                                                     bool is_extra) {
  double& room = room_[turn.machine];
  double& lot = lots_[turn.route];
  const double setup = lot > 0 ? 0 : turn.setup_load;
  double units = wanted;
  if (setup + turn.use * wanted > most_load(room, turn.allowance)) {
    units = lot_that_fits(turn, setup);
  } else if (is_extra && lot + units < instance_.routes[turn.route].min_lot) {
    units = 0;
  }
  if (units <= 0) return wanted;
  lot += units;
  room -= setup + turn.use * units;
  return wanted - units;
}

// Returns whether a planned lot did not fit.
[[gnu::always_inline]] inline bool Execution::make_lots(int t) {
  const std::span<const Turn> turns(&turns_[t * lots_.size()], lots_.size());
  bool fell_short = false;
  for (const Turn& turn : turns) {
    if (turn.planned == 0) continue;
    const double cut = make(turn, turn.planned, false);
    cuts_[turn.product] += cut;
    fell_short |= cut > rounding * capacity_[turn.machine];
  }
  for (int m = 0, machines = count_of(room_); has_overtime_ && m < machines; ++m)
    room_[m] -= overtime_rooms_[t * machines + m];
  for (const Turn& turn : turns) {
    double& cut = cuts_[turn.product];
    if (cut > rounding * capacity_[turn.machine]) cut = make(turn, cut, true);
  }
  return fell_short;
}

[[gnu::always_inline]] inline void Execution::settle(int p, int t, Outcome& outcome) {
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
  if (!product.may_be_late()) outcome.cost.backorder += late_costs_[p] * owed;
  // Older demand is served first, so what is owed is the newest.
  outcome.late_units += std::min(owed, product.demand[t]);
  outcome.broke_promise |= !instance_.may_owe(product, t);
}

void Execution::follow_plan() {
  Outcome outcome;
  for (const Product& product : instance_.products) stocks_.emplace_back(product);
  for (int t = 0; t < instance_.period_count(); ++t) {
    checkpoints_.push_back({outcome, stocks_});
    for (int r = 0; r < instance_.route_count(); ++r) lots_[r] = plan_.lots[r][t];
    for (int p = 0; p < instance_.product_count(); ++p) settle(p, t, outcome);
    for (double& load : loads_) planned_loads_.push_back(std::exchange(load, 0));
  }
  checkpoints_.push_back({outcome, stocks_});
}

[[gnu::always_inline]] inline bool Execution::plan_fits(int t) const {
  for (int m = 0, machines = count_of(room_); m < machines; ++m) {
    if (planned_loads_[t * machines + m] > room_[m]) return false;
  }
  return true;
}

[[gnu::always_inline]] inline Outcome Execution::resume(int t) {
  for (int p = 0, products = count_of(cuts_); p < products; ++p) {
    stocks_[p] = checkpoints_[t].stocks[p];
    cuts_[p] = 0;
  }
  return checkpoints_[t].outcome;
}

Outcome Execution::run(const Series& failures, Series& shortfalls) {
  const int units = instance_.unit_count();
  const int products = instance_.product_count();
  const int machines = instance_.machine_count();
  const int periods = instance_.period_count();
  Outcome outcome;
  Cost machine_cost;
  bool is_on_plan = true;
  for (int t = 0; t < periods; ++t) {
    maintain(t, std::span(failures).subspan(t * units), machine_cost);
    if (is_on_plan && !plan_fits(t)) {
      is_on_plan = false;
      outcome = resume(t);
    }
    if (!is_on_plan) {
      shortfalls[t] += make_lots(t) ? 1 : 0;
      for (int p = 0; p < products; ++p) settle(p, t, outcome);
    }
    for (int m = 0; has_overtime_ && m < machines; ++m) {
      const double load =
          is_on_plan ? planned_loads_[t * machines + m] : std::exchange(loads_[m], 0);
      book_overtime(instance_.machines[m], t, load, capacity_[m], machine_cost);
    }
  }
  if (is_on_plan) outcome = resume(periods);
  for (const CostPart& part : cost_parts) outcome.cost.*part.amount += machine_cost.*part.amount;
  for (const Stock& stock : stocks_) outcome.unmet += stock.backorder();
  return outcome;
}

}  // namespace lotmaint
