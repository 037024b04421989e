// A primal simplex for unit flows in acyclic networks that share a few rows.
//
// The cycles of the forest, with the rows' slacks, are a basis of just one variable a row. A new
// column is a short detour and not a whole plan, so choices in different periods never have to be
// multiplied out.
//
// Each row may be passed by an *excess* at a cost, so there is always a feasible basis.
#pragma once

#include <span>
#include <vector>

#include "solve/master/forest.hpp"
#include "solve/master/pivot_order.hpp"

namespace lotmaint {

class Simplex {
 public:
  explicit Simplex(const Master& master);

  // To start anew: `clear`, add each key and then each cycle or slack, and `load`. With none of
  // the latter, the keys are one path a block. `load` returns false if they are no feasible basis.
  void clear();
  void add_key(int block, const Link& link) { forest_.attach(block, link); }
  void add_cycle(int block, const Link& link) { slots_.push_back(forest_.attach(block, link)); }
  void add_slack(int row, double sign) { slots_.push_back(slack(row, sign)); }
  bool load(std::span<const double> limits);

  // Works out the inverse and the flows afresh. Returns false if rounding has spoilt the basis.
  bool refactor();
  bool wants_refactoring() const;

  // Whether this step into a held node is in the basis.
  bool holds(int head, const Step& step) const {
    const Forest::Node& node = forest_[head];
    return (node.key.code == step.code && node.key.amount == step.amount) ||
           (node.cycles_in > 0 && holds_as_cycle(head, step));
  }

  // Brings in a detour between two held nodes if that lowers the cost. Returns whether it did.
  bool try_detour(int block, std::span<const Link> detour);

  // Brings in slack or excess until each price is between 0 and the cost of excess.
  void settle_prices();

  // After any of these three, call `reprice`.
  void reduce_limit(int row, double amount);
  void set_excess_cost(double cost);
  template <class CostOf>
  void update_costs(int block, CostOf cost_of);
  void reprice();

  const Forest& forest() const { return forest_; }

  // Calls visit(arc, flow).
  template <class Visit>
  void for_each_key(int block, Visit visit) const {
    forest_.for_each_node(block, [&](int node) { visit(forest_[node].key, forest_[node].flow); });
  }
  // The same for all blocks, in no order.
  template <class Visit>
  void for_each_key(Visit visit) const {
    forest_.for_each_node([&](int node) { visit(forest_[node].key, forest_[node].flow); });
  }
  template <class Visit>
  void for_each_cycle(Visit visit) const {
    for (int slot = 0; slot < rows(); ++slot) visit(slots_[slot], values_[slot]);
  }

  std::span<const double> prices() const { return prices_; }
  double excess_cost() const { return excess_cost_; }
  // What a pivot takes, in the units of the master's work.
  int pivot_work() const { return 4 * rows() + (basis_.is_whole() ? 0 : basis_.wear() / 4); }
  int rows() const { return count_of(prices_); }

 private:
  // The variable that reaches 0 first: a slot's, or a node's key.
  struct Blocker {
    int slot = -1;
    int node = -1;
    double value = 0;
    double rate = 0;
  };

  // Slack, or with a sign of -1 excess, in units of the row's scale.
  HeldArc slack(int row, double sign) const;
  double scale(int row) const { return master_->rows[row].scale; }

  bool holds_as_cycle(int head, const Step& step) const;
  double priced(const Arc& arc) const;
  void find_slot_rates(const HeldArc& entering);
  void solve_for_rates();
  void find_key_rates(const HeldArc& entering);
  Blocker find_blocker() const;
  void advance(double amount);
  void find_weights(const Blocker& blocker);
  int exchange(const HeldArc& entering, double amount, const Blocker& blocker,
               std::span<double> growth);
  bool pivot(const HeldArc& entering, double reduced_cost);
  void flip_slack(int slot);
  Columns cycle_columns(std::span<const HeldArc> cycles);
  bool bring_in(const HeldArc& arc, std::span<const Entry> column, int slot,
                std::vector<char>& taken);
  bool invert();
  bool find_flows();

  const Master* master_;
  Forest forest_;
  std::vector<HeldArc> slots_;
  Series values_;  // By slot.
  Series prices_;  // By row.
  Series limits_;
  Basis basis_;
  double excess_cost_ = 0;
  int fresh_wear_ = 0;  // Of the basis.

  // Scratch.
  Series dense_;  // All 0 between uses.
  std::vector<Entry> rates_;
  std::vector<Entry> weights_;
  std::vector<int> touched_;
};

template <class CostOf>
void Simplex::update_costs(int block, CostOf cost_of) {
  forest_.for_each_node(block,
                        [&](int node) { forest_[node].key.cost = cost_of(forest_[node].key); });
  for (HeldArc& arc : slots_) {
    if (arc.in_network() && forest_[arc.head].block == block) arc.cost = cost_of(arc);
  }
}

}  // namespace lotmaint
