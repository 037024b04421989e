// One machine with one or two products in whole units, solved exactly by dynamic programming over
// the machine's runs and each product's level. Its work grows with the horizon and not with the
// decisions in doubt. A state is dropped once the root's prices show that it cannot beat the best
// plan.
#pragma once

#include <cstdint>
#include <span>

#include "solve/search/search.hpp"
#include "solve/stocks/level_grid.hpp"
#include "solve/stocks/outlook.hpp"

namespace lotmaint {

class StockTable {
 public:
  // A state holds no more than the two levels and the machine's node. So no rule may look further,
  // as crews, `max_pm`, a limit on maintenance and the lot rules do, and a period's capacity must
  // be a plain count of units, which overtime and unequal use would spoil.
  static bool suits(const Problem& problem);

  // Any prices of the capacities will do, if none is below 0. The search has a plan.
  StockTable(Search& search, std::span<const double> prices, std::size_t memory);

  // Settles the search, or leaves it as it is on finding that it would take more work than this.
  void solve(double most_work);

 private:
  // The levels at one node of the graph.
  struct Arrivals {
    LevelGrid costs;
    std::vector<int> runs;  // By cell.
  };

  Making making_in(int t, double capacity) const;
  double machine_rest(int first_run, int t) const;
  LevelGrid through_period(const LevelGrid& before, int first_run, int t);
  void arrive(const LevelGrid& costs, int r);
  int follow(int first);
  LevelPair trace_run(int r, LevelPair levels, Lots& lots);
  void finish();

  Search& search_;
  const Problem& problem_;
  const RunGraph& graph_;
  Series prices_;
  std::array<Outlook, 2> outlooks_;
  Series to_sink_;  // By node, at the prices.
  std::vector<Arrivals> nodes_;
  std::int64_t work_ = 0;
  std::size_t memory_left_;
  double size_ = 0;  // Of the terms that the costs are differences of.
  bool gives_up_ = false;
};

}  // namespace lotmaint
