// Costs are summed outward from each setup, never as differences of prefix sums, so that a cost of
// 1e-3 survives beside one of 1e9. Each sum stops where one period's demand would pay for a setup
// of its own, since all longer arcs are then beaten. That makes a path nearly linear in T.
#include "solve/blocks/lot_network.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

constexpr int most_routes = 32;

bool is_setup(int stage) { return (stage & 1) != 0; }
int code_of(int tail, int route) { return 2 * (tail * most_routes + route); }

}  // namespace

LotNetwork::LotNetwork(const Problem& problem, int p)
    : Block(2 * problem.periods + 1,
            count_of(problem.instance.products[p].routes) * problem.periods),
      periods_(problem.periods),
      window_{0, periods_},
      routes_(decisions / periods_),
      at_(periods_ + 1),
      steps_(stages) {
  const Instance& instance = problem.instance;
  const Product& product = instance.products[p];
  may_be_late_ = product.may_be_late();
  may_stay_unmet_ = instance.may_owe(product, periods_ - 1);
  for (int t = 0; t < periods_; ++t) {
    at_[t] = {.demand = problem.net_demand[p][t],
              .holding_cost = product.holding_cost[t],
              .backorder_cost = may_be_late_ ? product.backorder_cost[t] : 0};
  }
  setups_.reserve(decisions);
  for (const int r : product.routes) {
    const Route& route = instance.routes[r];
    for (int t = 0; t < periods_; ++t) {
      setups_.push_back({.row = problem.bin(route.machine, t),
                         .use = route.capacity_use,
                         .unit_cost = route.unit_cost[t],
                         .cost = route.setup_cost[t],
                         .load = instance.setup_load(route, t)});
    }
  }
}

LotNetwork::LotNetwork(std::vector<Period> periods, Window window, std::vector<Setup> setups,
                       int routes)
    : Block(2 * count_of(periods) - 1, count_of(setups)),
      periods_(count_of(periods) - 1),
      window_(window),
      routes_(routes),
      at_(std::move(periods)),
      setups_(std::move(setups)),
      steps_(stages) {
  lead_in = 2 * window.first;
  lead_out = 2 * (periods_ - window.end());
  work += (periods_ - window.length) / 2;
}

// Where some setup must be made and none is fixed on, the cheapest is paid for outright.
inline double LotNetwork::paid_in(int t, const Fixes& fixes) const {
  if (!fixes.needs_any(t - window_.first)) return 0;
  double cheapest = infinity;
  for (int decision = decision_in(0, t); decision < decisions; decision += window_.length) {
    if (fixes[decision] == Fix::on) return 0;
    if (fixes[decision] == Fix::free) cheapest = std::min(cheapest, setups_[decision].cost);
  }
  return cheapest;
}

[[gnu::always_inline]] inline void LotNetwork::set_prices(int routes,
                                                          std::span<const double> prices,
                                                          const Fixes& fixes) {
  paid_ = 0;
  const int end = window_.end();
  for (int t = window_.first; routes > 1 && t < end; ++t) paid_ += at_[t].paid = paid_in(t, fixes);
  for (int route = 0, i = 0; route < routes; ++route) {
    for (int t = window_.first; t < end; ++t, ++i) {
      Setup& lot = setups_[i];
      lot.unit_price = lot.unit_cost + prices[lot.row] * lot.use;
      lot.price = fixes[i] == Fix::free
                      ? lot.cost - (routes > 1 ? at_[t].paid : 0) + prices[lot.row] * lot.load
                  : fixes[i] == Fix::on ? 0
                                        : infinity;
      Period& period = at_[t];
      if (route > 0 &&
          lot.price + period.demand * (lot.unit_price - period.unit_price) >= period.setup_price) {
        continue;
      }
      period.unit_price = lot.unit_price;
      period.setup_price = lot.price;
      at_[t + 1].settled = infinity;
    }
  }
}

// The least distance with all demand before s settled, some of it late and at `unit_price`.
inline double LotNetwork::cheapest_backlog(int s, double unit_price, int& tail) const {
  double best = at_[s].settled;
  double cost = 0;
  for (int t = s - 1; t >= 0; --t) {
    const Period& due = at_[t];
    unit_price += due.backorder_cost;
    if (due.demand * (unit_price - due.unit_price) > due.setup_price) break;
    cost += due.demand * unit_price;
    if (due.settled + cost < best) {
      best = due.settled + cost;
      tail = 2 * t;
    }
  }
  return best;
}

inline void LotNetwork::hold_from(int s, int route, const Setup& lot) {
  double distance = lot.opened;
  double unit_price = lot.unit_price;
  const int code = code_of(2 * s + 1, route);
  for (Period *due = &at_[s], *const sink = &at_.back(); due != sink; ++due) {
    if (due->demand * (unit_price - due->unit_price) > due->setup_price) break;
    distance += due->demand * unit_price;
    Period& next = due[1];
    if (distance < next.settled) {
      next.settled = distance;
      next.settled_by = code;
    }
    unit_price += due->holding_cost;
  }
}

void LotNetwork::enter_by_tolls() {
  for (int t = 1; t <= periods_; ++t) {
    at_[t].settled = entry_tolls_[t];
    at_[t].settled_by = code_of(0, 0);
  }
}

void LotNetwork::leave_by_tolls() {
  Period& sink = at_[periods_];
  for (int t = 1; t < periods_; ++t) {
    if (at_[t].settled + exit_tolls_[t] >= sink.settled) continue;
    sink.settled = at_[t].settled + exit_tolls_[t];
    sink.settled_by = code_of(2 * t, 0);
  }
}

template <int Routes>
inline void LotNetwork::find_distances(std::span<const double> prices, const Fixes& fixes) {
  const int routes = Routes > 0 ? Routes : routes_;
  set_prices(routes, prices, fixes);
  if (is_fragment()) enter_by_tolls();
  for (int s = window_.first, end = window_.end(); s < end; ++s) {
    const Period& period = at_[s];
    if (period.demand == 0 && period.settled <= at_[s + 1].settled) {
      at_[s + 1].settled = period.settled;
      at_[s + 1].settled_by = code_of(2 * s, 0);
    }
    for (int route = 0; route < routes; ++route) {
      Setup& lot = setup(route, s);
      if (lot.price == infinity) continue;
      lot.from = 2 * s;
      lot.opened = lot.price +
                   (may_be_late_ ? cheapest_backlog(s, lot.unit_price, lot.from) : period.settled);
      hold_from(s, route, lot);
    }
  }
}

double LotNetwork::shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) {
  routes_ == 1 ? find_distances<1>(prices, fixes) : find_distances<0>(prices, fixes);
  Period& sink = at_[periods_];
  if (is_fragment()) leave_by_tolls();
  if (may_stay_unmet_) {
    int tail = -1;
    sink.settled = cheapest_backlog(periods_, 0, tail);
    if (tail >= 0) sink.settled_by = code_of(tail, 0);
  }
  if (sink.settled + paid_ == infinity) return infinity;

  Step* const end = steps_.data() + stages;
  Step* first = end;
  for (int stage = 2 * periods_; stage > 0;) {
    *--first = {stage, at_[stage / 2].settled_by};
    const Ends ends = ends_of(*first);
    stage = ends.tail;
    if (!is_setup(stage)) continue;
    const int decision = decision_in(ends.route, stage / 2);
    const Setup& lot = setups_[decision];
    const bool bears_load = lot.load > 0 && fixes[decision] == Fix::free;
    *--first = {stage, code_of(lot.from, ends.route) + (bears_load ? 1 : 0), 1.0 * ends.route};
    stage = lot.from;
  }
  path = {first, end};
  return sink.settled + paid_;
}

// The distance from a setup in s to the sink.
double LotNetwork::rest_after_setup(int s, const Setup& lot, double slack) {
  const double limit = at_[periods_].settled + slack - lot.opened;
  double best = infinity;
  double cost = 0;
  double unit_price = lot.unit_price;
  int marked = s;
  for (int t = s; t < periods_; ++t) {
    const Period& due = at_[t];
    if (due.demand * (unit_price - due.unit_price) > due.setup_price + slack) break;
    cost += due.demand * unit_price;
    const double rest = cost + at_[t + 1].rest;
    best = std::min(best, rest);
    while (rest < limit && marked < t) at_[++marked].passed = true;
    unit_price += due.holding_cost;
  }
  return best;
}

// Passes the distance to the sink back along the arcs that make demand late in s.
void LotNetwork::spread_rest(int s, double unit_price, double rest, double slack) {
  const double limit = at_[periods_].settled + slack;
  int marked = s;
  for (int t = s - 1; t >= 0; --t) {
    Period& due = at_[t];
    unit_price += due.backorder_cost;
    if (due.demand * (unit_price - due.unit_price) > due.setup_price + slack) break;
    rest += due.demand * unit_price;
    due.rest = std::min(due.rest, rest);
    while (due.settled + rest < limit && marked > t) at_[--marked].passed = true;
  }
}

void LotNetwork::mark_passed_by_tolls(double limit) {
  int entered = 0;
  int left = periods_;
  for (int t = 1; t <= periods_; ++t) {
    if (entry_tolls_[t] + at_[t].rest < limit) entered = t;
    if (at_[t].settled + exit_tolls_[t] < limit) left = std::min(left, t);
  }
  for (int t = 0; t < periods_; ++t) at_[t].passed |= t < entered || t >= left;
}

void LotNetwork::find_needs(double slack, std::span<Need> needs) {
  const double limit = at_[periods_].settled + slack;
  for (int t = 0; t < periods_; ++t) {
    at_[t].rest = is_fragment() ? exit_tolls_[t] : infinity;
    at_[t].passed = false;
  }
  if (may_stay_unmet_) spread_rest(periods_, 0, 0, slack);
  for (int s = window_.end() - 1; s >= window_.first; --s) {
    Period& period = at_[s];
    if (period.demand == 0) {
      period.rest = std::min(period.rest, at_[s + 1].rest);
      period.passed |= period.settled + at_[s + 1].rest < limit;
    }
    for (int route = 0; route < routes_; ++route) {
      const Setup& lot = setup(route, s);
      if (lot.price == infinity) continue;
      const double rest = rest_after_setup(s, lot, slack);
      const bool is_short = lot.opened + rest < limit;
      // Under a capacity, a plan may pay for a setup that only some of its paths use.
      needs[decision_in(route, s)].taken = is_short || lot.price < slack;
      for (int other = 0; is_short && other < routes_; ++other) {
        needs[decision_in(other, s)].skipped |= other != route;
      }
      period.rest = std::min(period.rest, lot.price + rest);
      if (may_be_late_) spread_rest(s, lot.unit_price, lot.price + rest, slack);
    }
  }
  if (is_fragment()) mark_passed_by_tolls(limit);
  for (int first = 0; first < decisions; first += window_.length) {
    for (int t = 0; t < window_.length; ++t)
      needs[first + t].skipped |= at_[window_.first + t].passed;
  }
}

inline LotNetwork::Ends LotNetwork::ends_of(Step step) {
  const auto code = static_cast<unsigned>(step.code);
  return {static_cast<int>(code / 2 / most_routes), step.stage,
          static_cast<int>(code / 2 % most_routes), code % 2 == 1};
}

// The setup at either end, or -1.
inline int LotNetwork::decision_of(const Ends& ends) const {
  if (!is_setup(ends.tail) && !is_setup(ends.head)) return -1;
  return decision_in(ends.route, (is_setup(ends.head) ? ends.head : ends.tail) / 2);
}

inline double LotNetwork::quantity(const Ends& ends) const {
  double units = 0;
  for (int t = ends.tail / 2; t < ends.head / 2; ++t) units += at_[t].demand;
  return units;
}

Link LotNetwork::link(Step step, const Fixes& fixes) const {
  const Ends ends = ends_of(step);
  const auto place = [&](int stage) { return Place{stage, is_setup(stage) ? ends.route : 0.0}; };
  Link link{place(ends.tail), place(ends.head), {.code = step.code}};
  Arc& arc = link.arc;
  const int decision = decision_of(ends);
  if (decision < 0 && is_fragment()) {
    if (ends.tail == 0) arc.cost = entry_tolls_[ends.head / 2];
    if (ends.tail > 0 && ends.head == 2 * periods_) arc.cost = exit_tolls_[ends.tail / 2];
    return link;
  }
  double unit_cost = 0;
  if (decision >= 0) {
    const Setup& lot = setups_[decision];
    unit_cost = lot.unit_cost;
    arc.row = lot.row;
    arc.load = lot.use * quantity(ends) + (ends.bears_load ? lot.load : 0);
    if (is_setup(ends.head) && fixes[decision] != Fix::on) {
      arc.cost = std::max(0.0, lot.cost - paid_in(ends.head / 2, fixes));
    }
  }
  if (is_setup(ends.tail)) {
    for (int t = ends.tail / 2; t < ends.head / 2; ++t) {
      arc.cost += at_[t].demand * unit_cost;
      unit_cost += at_[t].holding_cost;
    }
  } else {
    for (int t = ends.head / 2 - 1; t >= ends.tail / 2; --t) {
      unit_cost += at_[t].backorder_cost;
      arc.cost += at_[t].demand * unit_cost;
    }
  }
  return link;
}

bool LotNetwork::breaks(Step step, const Fixes& fixes) const {
  return is_setup(step.stage) && fixes[decision_of(ends_of(step))] == Fix::off;
}

void LotNetwork::add_level(Step step, double flow, std::span<double> levels) const {
  if (is_setup(step.stage)) levels[decision_of(ends_of(step))] += flow;
}

void LotNetwork::add_amount(Step step, double flow, std::span<double> amounts) const {
  const Ends ends = ends_of(step);
  if (const int decision = decision_of(ends); decision >= 0) {
    amounts[decision] += flow * quantity(ends);
  }
}

}  // namespace lotmaint
