// The pivots. refactor.cpp has the rest of the class.
#include "solve/master/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

// Flows lie between 0 and 1, and slacks are scaled alike, so these need no units.
constexpr double noise = 1e-13;
constexpr double least_pivot = 1e-9;
constexpr double flow_tolerance = 1e-11;
// A reduced cost counts when it passes this share of the costs that it is the difference of.
constexpr double cost_tolerance = 1e-13;

}  // namespace

Simplex::Simplex(const Master& master)
    : master_(&master),
      values_(master.rows.size()),
      prices_(master.rows.size()),
      limits_(master.rows.size()),
      dense_(master.rows.size()) {}

HeldArc Simplex::slack(int row, double sign) const {
  return {{.row = row, .load = sign * scale(row), .cost = sign < 0 ? excess_cost_ : 0}};
}

double Simplex::priced(const Arc& arc) const {
  double cost = arc.cost;
  for_each_use(arc, [&](int row, double amount) { cost += prices_[row] * amount; });
  return cost;
}

// From the usage in `dense_`.
void Simplex::solve_for_rates() {
  basis_.solve(dense_);
  rates_.clear();
  for (int slot = 0; slot < rows(); ++slot) {
    if (dense_[slot] == 0) continue;
    const double rate = std::exchange(dense_[slot], 0);
    if (std::abs(rate) >= noise) rates_.push_back({slot, rate});
  }
}

void Simplex::find_slot_rates(const HeldArc& entering) {
  const auto add = [&](const Arc& arc, double sign) {
    for_each_use(arc, [&](int row, double amount) { dense_[row] += sign * amount; });
  };
  add(entering, 1);
  forest_.walk_cycle(entering.tail, entering.head,
                     [&](int node, double sign) { add(forest_[node].key, sign); });
  solve_for_rates();
}

void Simplex::find_key_rates(const HeldArc& entering) {
  // The entering arc is turn -1: with one call of the walk, the compiler inlines it.
  for (int i = -1; i < count_of(rates_); ++i) {
    const HeldArc& arc = i < 0 ? entering : slots_[rates_[i].index];
    const double rate = i < 0 ? -1 : rates_[i].value;
    forest_.walk_cycle(arc.tail, arc.head, [&](int index, double sign) {
      Forest::Node& node = forest_[index];
      node.rate += sign * rate;
      if (!node.touched) touched_.push_back(index);
      node.touched = true;
    });
  }
}

Simplex::Blocker Simplex::find_blocker() const {
  Blocker blocker;
  double least_ratio = infinity;
  const auto consider = [&](const HeldArc& arc, const Blocker& candidate) {
    // The tolerance makes near ties go to the larger pivot.
    const double slack = std::max(0.0, candidate.value) + flow_tolerance;
    if (slack >= least_ratio * candidate.rate || !forest_.can_leave(arc)) return;
    least_ratio = slack / candidate.rate;
    blocker = candidate;
  };
  for (const auto [slot, rate] : rates_) {
    if (rate > least_pivot) consider(slots_[slot], {slot, -1, values_[slot], rate});
  }
  for (const int index : touched_) {
    const Forest::Node& node = forest_[index];
    if (node.cycles_in > 0 && node.rate > least_pivot) {
      consider(node.key, {-1, index, node.flow, node.rate});
    }
  }
  return blocker;
}

void Simplex::advance(double amount) {
  for (const auto [slot, rate] : rates_) values_[slot] -= amount * rate;
  for (const int index : touched_) {
    Forest::Node& node = forest_[index];
    node.flow -= amount * node.rate;
    node.rate = 0;
    node.touched = false;
  }
  touched_.clear();
}

// How the entering variable will grow with each slot, once it replaces the blocker.
void Simplex::find_weights(const Blocker& blocker) {
  weights_.clear();
  if (blocker.slot >= 0) return weights_.push_back({blocker.slot, 1 / blocker.rate});
  const Forest::Node& blocked = forest_[blocker.node];
  for (int slot = 0; slot < rows(); ++slot) {
    const HeldArc& arc = slots_[slot];
    if (!arc.in_network()) continue;
    const Forest::Node& head = forest_[arc.head];
    if (head.block != blocked.block || head.stage < blocked.stage) continue;
    forest_.walk_cycle(arc.tail, arc.head, [&](int node, double sign) {
      if (node == blocker.node) weights_.push_back({slot, sign / blocker.rate});
    });
  }
}

// Returns the entering arc's slot, or -1 if it became a key.
int Simplex::exchange(const HeldArc& entering, double amount, const Blocker& blocker,
                      std::span<double> growth) {
  find_weights(blocker);
  int slot = blocker.slot;
  const HeldArc leaving = slot >= 0 ? slots_[slot] : forest_[blocker.node].key;
  if (slot < 0) {
    // Another arc into the node becomes its key.
    const auto joins = [&](const HeldArc& arc) { return arc.head == blocker.node; };
    if (!joins(entering)) {
      slot = static_cast<int>(std::find_if(slots_.begin(), slots_.end(), joins) - slots_.begin());
    }
    forest_.set_key(blocker.node, slot < 0 ? entering : slots_[slot]);
    forest_[blocker.node].flow = slot < 0 ? amount : values_[slot];
  }
  if (slot >= 0) {
    slots_[slot] = entering;
    values_[slot] = amount;
  }
  forest_.detach(leaving);
  if (slot >= 0 || !weights_.empty()) basis_.exchange(weights_, rates_, slot, growth);
  return slot;
}

bool Simplex::pivot(const HeldArc& entering, double reduced_cost) {
  find_slot_rates(entering);
  find_key_rates(entering);
  const Blocker blocker = find_blocker();
  const double amount = blocker.rate > 0 ? std::max(0.0, blocker.value) / blocker.rate : 0;
  advance(amount);
  if (blocker.rate == 0) {  // Only rounding can make the problem look unbounded.
    forest_.detach(entering);
    return false;
  }
  exchange(entering, amount, blocker, dense_);
  for (int row = 0; row < rows() && !weights_.empty(); ++row) {
    if (dense_[row] == 0) continue;
    const double growth = std::exchange(dense_[row], 0);
    if (std::abs(growth) * scale(row) >= noise / 100) prices_[row] -= reduced_cost * growth;
  }
  return true;
}

bool Simplex::holds_as_cycle(int head, const Step& step) const {
  return std::any_of(slots_.begin(), slots_.end(), [&](const HeldArc& arc) {
    return arc.head == head && arc.code == step.code && arc.amount == step.amount;
  });
}

bool Simplex::try_detour(int block, std::span<const Link> detour) {
  double reduced_cost = 0;
  double size = 0;
  const auto add = [&](const Arc& arc, double sign) {
    const double cost = priced(arc);
    reduced_cost += sign * cost;
    size += arc.cost + std::abs(cost - arc.cost);
  };
  for (const Link& link : detour) add(link.arc, 1);
  const int tail = forest_.find(block, detour.front().tail);
  const int head = forest_.find(block, detour.back().head);
  forest_.walk_cycle(tail, head, [&](int node, double sign) { add(forest_[node].key, sign); });
  if (reduced_cost >= -cost_tolerance * size) return false;
  HeldArc last;
  for (const Link& link : detour) last = forest_.attach(block, link);
  return pivot(last, reduced_cost);
}

void Simplex::settle_prices() {
  for (int pivots = 0; pivots <= 4 * rows(); ++pivots) {
    int chosen = -1;
    double reduced_cost = -cost_tolerance * excess_cost_;
    for (int row = 0; row < rows(); ++row) {
      const double price = prices_[row] * scale(row);
      const double gain = std::min(price, excess_cost_ - price);
      if (gain >= reduced_cost) continue;
      reduced_cost = gain;
      chosen = row;
    }
    if (chosen < 0 || !pivot(slack(chosen, prices_[chosen] < 0 ? 1 : -1), reduced_cost)) return;
  }
}

// Turns negative slack into excess, or the reverse.
void Simplex::flip_slack(int slot) {
  slots_[slot] = slack(slots_[slot].row, slots_[slot].load > 0 ? -1 : 1);
  values_[slot] = -values_[slot];
  const Entry flipped{slot, -1};
  basis_.exchange({&flipped, 1}, {}, slot);
}

// A lower limit acts like slack that is forced in. If the basis cannot give way that far, excess
// makes up the rest.
void Simplex::reduce_limit(int row, double amount) {
  limits_[row] -= amount;
  const HeldArc entering = slack(row, 1);
  const double wanted = amount / entering.load;
  find_slot_rates(entering);
  find_key_rates(entering);
  const Blocker blocker = find_blocker();
  const double possible = blocker.rate > 0 ? std::max(0.0, blocker.value) / blocker.rate : infinity;
  advance(std::min(wanted, possible));
  if (possible >= wanted) return;
  flip_slack(exchange(entering, possible - wanted, blocker, {}));
}

void Simplex::set_excess_cost(double cost) {
  excess_cost_ = cost;
  for (HeldArc& arc : slots_) {
    if (!arc.in_network() && arc.load < 0) arc.cost = cost;
  }
}

void Simplex::reprice() {
  for (int slot = 0; slot < rows(); ++slot) {
    const HeldArc& arc = slots_[slot];
    double cost = arc.cost;
    forest_.walk_cycle(arc.tail, arc.head,
                       [&](int node, double sign) { cost += sign * forest_[node].key.cost; });
    prices_[slot] = -cost;
  }
  basis_.solve_back(prices_);
}

}  // namespace lotmaint
