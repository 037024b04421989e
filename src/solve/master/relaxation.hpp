// The linear relaxation of one node of the search, solved by pricing the blocks in turn.
// Its bound is Lagrangian, so it does not rest on the simplex.
#pragma once

#include <span>
#include <vector>

#include "solve/common/watch.hpp"
#include "solve/master/simplex.hpp"

namespace lotmaint {

class Relaxation {
 public:
  // Enough to come back to a node, in little memory.
  struct Snapshot {
    // A block of -1 is slack, and -2 excess, in row `code`.
    struct Held {
      std::int16_t block = 0;
      std::int16_t stage = 0;
      int code = 0;
    };

    std::vector<Fix> fixes;
    std::vector<Held> arcs;  // The keys, then one for each row.
    Series amounts;          // The state and the amount of each, where the master has those.
    std::vector<AmountBound> bounds;
    double bound = 0;
    double penalty = 0;
    double excess_cost = 0;

    std::size_t bytes() const {
      return sizeof(Snapshot) + fixes.size() + sizeof(Held) * arcs.capacity() +
             sizeof(double) * amounts.capacity() + sizeof(AmountBound) * bounds.size();
    }
  };

  // The least flow that can still move a bound, as one that fills a row's allowance does.
  static constexpr double least_sliver = 1e-9;

  Relaxation(Master& master, Watch& watch);

  // Only a free decision can be fixed.
  void fix(int decision, Fix value);
  // Narrows the amount that a decision makes.
  void bound_amount(int decision, StepRange steps);
  StepRange amount_bounds(int decision) const {
    return Fixes(fixes_, 0, bounds_).amount_of(decision);
  }
  std::span<const Fix> fixes() const { return fixes_; }

  // Raises the bound as far as it goes, or to `cutoff`. Returns whether it stayed below.
  bool solve(double cutoff);
  double bound() const { return bound_; }

  // Leaves each block with its shortest path at `bound_prices`, and returns the bound they give.
  double price_afresh();
  std::span<const double> bound_prices() const { return prices_; }

  // Fixes each decision whose other value would lift the bound to `objective`. Returns whether
  // there was any, and then needs solving again.
  bool fix_by_prices(double objective);

  // For each decision, the share of the flow that takes it. Fixed ones are 0 or 1.
  Series levels(double least = least_flow) const;
  // The same where a block's flow splits, and so wherever a level is a fraction. Elsewhere 0.
  Series split_levels() const;
  // For each decision, what the flow makes under it.
  Series amounts() const;
  std::span<const double> prices() const { return simplex_.prices(); }

  // Fails if the fixes allow the master's witness, and `bound` would lose it.
  void audit(double bound, const char* where) const;

  Snapshot snapshot() const;
  void restore(const Snapshot& snapshot);

 private:
  // Below this, a flow is the simplex's nudge or its rounding.
  static constexpr double least_flow = 1e-8;

  // What fixes have done to a block's held arcs.
  struct Marks {
    // The periods in which they have outdated costs.
    int first_stale = INT16_MAX;
    int last_stale = -1;
    bool may_break = false;  // Whether one may bear the penalty.
  };

  // How far pricing the blocks in turn has come.
  struct Round {
    int turns = 0;
    int settled = 0;  // Blocks in a row that did not gain.
    bool has_path = true;
  };

  void mark_stale(int block, int first, int last);
  void price_until(std::int64_t work, Round& round);
  Fixes fixes_of(int block) const;
  Link link(int block, Step step);
  void apply_fixes();
  template <class Counts, class Add>
  Series sum_flows(Counts counts, Add add, double least = least_flow) const;

  void start_cold();
  bool converge();
  double price_block(int block);
  bool enter_path(int block);
  void take_prices();
  void price_all();
  double priced_bound() const;
  bool uses_forbidden_arc(int block);
  bool raise_penalties();
  bool allows_witness() const;

  Master* master_;
  Watch* watch_;
  Simplex simplex_;
  std::vector<Fix> fixes_;
  std::vector<AmountBound> bounds_;
  Series limits_;      // Less what the fixes leave unusable.
  double fixed_cost_;  // With that of the decisions that are fixed on.
  double penalty_;     // On arcs that a fix forbids, until they have left the basis.
  double bound_ = 0;
  std::vector<Marks> marks_;  // By block.

  // Scratch.
  Series prices_;
  Series block_costs_;
  Path path_;
  std::vector<Link> detour_;
};

}  // namespace lotmaint
