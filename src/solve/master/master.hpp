// The master problem: blocks, the rows that tie them together, and their decisions, each under one
// numbering. A block's decisions are lanes of one for each period.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "solve/master/block.hpp"

namespace lotmaint {

// What the arcs take from it, less what they supply, may not pass `limit`.
struct Row {
  double limit = 0;
  double scale = 1;  // The size of its terms.
  double tolerance = 0;
  int period = -1;  // Or none.
};

struct Decision {
  int block = 0;
  int row = 0;      // The one that it bears on most.
  double cost = 0;  // Paid outright once it is fixed on, whatever flows through it.
  double load = 0;  // Likewise taken from its row.
  // Of which the amount that it makes must be a multiple, if the tree is to see to it.
  double step = 0;
  Fix first = Fix::free;  // What holds before any branching.
  bool leads = false;     // It shapes the rows, so it is settled before the others.
};

// A solution that no bound or fixing may lose.
struct Witness {
  std::vector<Fix> values;  // By decision. Free where either value will do.
  Series amounts;
  double objective = 0;
  std::function<void(const char* where)> fail;
};

struct Master {
  int block_count() const { return count_of(blocks); }
  int row_count() const { return count_of(rows); }
  int decision_count() const { return count_of(decisions); }
  int period_of(int decision) const { return decision % periods; }
  Series limits() const;  // By row.

  void add(std::unique_ptr<Block> block) {
    first_stage.push_back(first_stage.back() + block->stages);
    first_decision.push_back(first_decision.back() + block->decisions);
    decisions.resize(first_decision.back(), {.block = block_count()});
    blocks.push_back(std::move(block));
  }

  // After all blocks: a lane of *groups* for this one. Each is on where any of the block's
  // decisions in that period is. Branching on it cannot be dodged by a move to another lane.
  void add_groups(int block) {
    first_group.resize(blocks.size(), -1);
    first_group[block] = decision_count();
    for (int t = 0; t < periods; ++t) {
      decisions.push_back({.block = block, .row = decisions[first_decision[block] + t].row});
    }
  }
  bool is_group(int decision) const { return decision >= first_decision.back(); }

  // Calls visit(decision).
  template <class Visit>
  void for_each_member(int group, Visit visit) const {
    const int block = decisions[group].block;
    for (int member = first_decision[block] + period_of(group); member < first_decision[block + 1];
         member += periods) {
      visit(member);
    }
  }

  // The part of a list by decision that belongs to one block.
  template <class Item>
  std::span<Item> part(std::span<Item> list, int block) const {
    return list.subspan(first_decision[block], blocks[block]->decisions);
  }

  int periods = 0;
  std::vector<std::unique_ptr<Block>> blocks;
  std::vector<int> first_stage{0};  // By block, and one past the last.
  std::vector<int> first_decision{0};
  std::vector<int> first_group;  // By block, or -1. Empty where none has any.
  std::vector<Row> rows;
  std::vector<Decision> decisions;

  // Whether the code and stage are not enough to name an arc.
  bool has_amounts = false;
  // Whether a leaf needs only the leading decisions fixed.
  bool leaders_suffice = false;

  double fixed_cost = 0;
  double typical_cost = 1;       // Of one decision.
  double first_excess_cost = 1;  // For passing a row by its scale.

  Series first_prices;  // At which the first paths are chosen. Empty for 0.

  // Lowers the rows' limits by what these fixes leave unusable. Empty where they never do.
  std::function<void(std::span<const Fix> fixes, std::span<double> limits)> tighten;

  std::unique_ptr<Witness> witness;

  // Counts steps, as the search's stand-in for time.
  std::int64_t work = 0;
  std::int64_t most_work = INT64_MAX;  // A relaxation gives up past it, as at the time limit.
};

// Completes the values of the blocks' own decisions.
std::vector<bool> with_groups(const Master& master, std::vector<bool> on);

// Each block's shortest path at these prices, less the value of the limits. That is a bound for any
// prices that are not below 0, so an error in finding them can weaken it but never make it wrong.
double lagrangian_bound(const Master& master, double fixed_cost,
                        std::span<const double> block_costs, std::span<const double> prices,
                        std::span<const double> limits);

}  // namespace lotmaint
