// Works out the simplex's inverse, flows and prices from its arcs alone.
#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/master/simplex.hpp"

namespace lotmaint {

void Simplex::clear() {
  forest_.reset(*master_);
  slots_.clear();
}

bool Simplex::load(std::span<const double> limits) {
  for (int row = 0; row < rows(); ++row) {
    if (count_of(slots_) == row) add_slack(row, 1);
    // Unequal nudges keep flows from reaching 0 together, which is what lets a simplex cycle.
    const double spread = row * std::sqrt(2.0);
    limits_[row] = limits[row] + 1e-10 * (1 + spread - std::floor(spread)) * scale(row);
  }
  return refactor();
}

Columns Simplex::cycle_columns(std::span<const HeldArc> cycles) {
  Columns columns;
  columns.entries.reserve(6 * cycles.size());
  columns.starts.reserve(cycles.size() + 1);
  const auto add = [&](const Arc& arc, double sign) {
    for_each_use(arc, [&](int row, double amount) {
      if (dense_[row] == 0) touched_.push_back(row);
      dense_[row] += sign * amount;
    });
  };
  for (const HeldArc& arc : cycles) {
    add(arc, 1);
    forest_.walk_cycle(arc.tail, arc.head,
                       [&](int node, double sign) { add(forest_[node].key, sign); });
    for (const int row : touched_) {
      const double amount = std::exchange(dense_[row], 0);
      if (std::abs(amount) > 1e-14 * scale(row)) columns.entries.push_back({row, amount});
    }
    touched_.clear();
    columns.starts.push_back(count_of(columns.entries));
  }
  return columns;
}

// Gives the arc this slot, or if that is -1 the open one with the largest rate.
bool Simplex::bring_in(const HeldArc& arc, std::span<const Entry> column, int slot,
                       std::vector<char>& taken) {
  if (slot >= 0) {
    // No factor touches a triangular column, so only the diagonal, in `values_`, is left.
    rates_.clear();
    for (const auto [row, amount] : column) rates_.push_back({row, amount / values_[row]});
  } else {
    for (const auto [row, amount] : column) dense_[row] = amount;
    solve_for_rates();
  }
  Entry* chosen = nullptr;
  for (Entry& entry : rates_) {
    if (slot >= 0 ? entry.index != slot : taken[entry.index] != 0) continue;
    if (chosen == nullptr || std::abs(entry.value) > std::abs(chosen->value)) chosen = &entry;
  }
  if (chosen == nullptr) return false;
  const Entry weight{chosen->index, 1 / chosen->value};
  *chosen = rates_.back();
  rates_.pop_back();
  basis_.exchange({&weight, 1}, rates_, weight.index);
  slots_[weight.index] = arc;
  taken[weight.index] = 1;
  return true;
}

// Elimination from a basis of slacks.
bool Simplex::invert() {
  std::vector<HeldArc> cycles = slots_;
  std::vector<char> taken(rows());
  for (int row = 0; row < rows(); ++row) values_[row] = scale(row);
  for (const HeldArc& arc : cycles) {
    if (arc.in_network()) continue;
    if (std::exchange(taken[arc.row], 1) != 0) return false;
    slots_[arc.row] = arc;
    values_[arc.row] = arc.load;
  }
  basis_.reset(values_);
  std::erase_if(cycles, [](const HeldArc& arc) { return !arc.in_network(); });
  const Columns columns = cycle_columns(cycles);
  const std::vector<Pivot> order = pivot_order(columns, taken);
  for (const Pivot& pivot : order) {
    if (pivot.row >= 0) taken[pivot.row] = 1;
  }
  for (const auto [column, row] : order) {
    if (!bring_in(cycles[column], columns[column], row, taken)) return false;
  }
  return true;
}

// Each block sends its unit along the keys, and the cycles then make the rows balance.
bool Simplex::find_flows() {
  values_ = limits_;
  forest_.for_each_node([&](int node) { forest_[node].flow = 0; });
  for (int block = 0; block < master_->block_count(); ++block) {
    forest_.walk_cycle(forest_.sink(block), block, [&](int node, double /*sign*/) {
      forest_[node].flow = 1;
      for_each_use(forest_[node].key, [&](int row, double amount) { values_[row] -= amount; });
    });
  }
  basis_.solve(values_);
  constexpr double lowest = -1e-7;
  bool feasible = true;
  for (int slot = 0; slot < rows(); ++slot) {
    const HeldArc& arc = slots_[slot];
    if (!arc.in_network() && values_[slot] < 0) flip_slack(slot);
    feasible &= values_[slot] > lowest;
    forest_.walk_cycle(arc.tail, arc.head,
                       [&](int node, double sign) { forest_[node].flow += sign * values_[slot]; });
  }
  forest_.for_each_node([&](int node) { feasible &= forest_[node].flow > lowest; });
  return feasible;
}

bool Simplex::refactor() {
  if (!invert() || !find_flows()) return false;
  fresh_wear_ = basis_.wear();
  reprice();
  return true;
}

bool Simplex::wants_refactoring() const {
  return basis_.wear() > 2 * fresh_wear_ + 4 * rows() + 20 * master_->block_count() + 400;
}

}  // namespace lotmaint
