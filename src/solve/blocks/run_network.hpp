// A graph of runs as a block: runs cost maintenance, and earn the price of their capacity.
#pragma once

#include <functional>

#include "solve/common/run_graph.hpp"
#include "solve/master/block.hpp"

namespace lotmaint {

// One kind of action on one of a graph's units. It has a decision in each period.
struct Lane {
  int place = 0;
  Action action = full_pm;
};

// How a graph's runs bear on the master.
struct RunTerms {
  int periods = 0;
  int first_row = 0;    // Of the capacities.
  double weight = 1;    // On its costs.
  int budget_row = -1;  // That its costs count against, if any.
  std::vector<Lane> lanes;
  // Adds the other rows that these actions use in period t.
  std::function<void(int t, Acts acts, std::vector<Use>& uses)> add_uses;
};

class RunNetwork final : public Block {
 public:
  RunNetwork(const RunGraph& graph, RunTerms terms);
  RunNetwork(std::unique_ptr<RunGraph> graph, RunTerms terms);

  double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) override;
  void find_needs(double slack, std::span<Need> needs) override;
  Link link(Step step, const Fixes& fixes) const override;
  bool breaks(Step step, const Fixes& fixes) const override;
  void add_level(Step step, double flow, std::span<double> levels) const override;
  Cutter cut(const Cutting& cutting) override;  // In run_fragments.cpp.

 private:
  using Lanes = std::uint64_t;  // One bit for each.

  // The actions with which runs start in one period.
  struct Move {
    int t = 0;
    Acts acts = 0;
    Lanes lanes = 0;
    int first_use = 0;
    int use_count = 0;
    double price = 0;  // Infinite where a fix forbids it.
  };

  struct Fixed {
    Lanes on = 0;
    Lanes off = 0;

    bool allow(Lanes lanes) const { return (lanes & off) == 0 && (on & ~lanes) == 0; }
  };

  Fixed fixed_in(int t, const Fixes& fixes) const;
  void price_moves(std::span<const double> prices, const Fixes& fixes);

  std::span<const Use> uses_of(const Move& move) const {
    return std::span(uses_).subspan(move.first_use, move.use_count);
  }

  // The paths at a cutting's prices, which later calls would overwrite.
  struct Priced {
    const Cutting& cutting;
    std::vector<Move> moves;
    Series lengths;
    Series distance;
    Series rest;
  };
  Series tolls_at(int cut, const Priced& priced) const;
  Fragment fragment(Window window, std::span<const int> rows, const Priced& priced) const;

  const RunGraph& graph_;
  std::unique_ptr<RunGraph> own_graph_;  // A fragment's.
  RunTerms terms_;
  std::vector<Move> moves_;
  std::vector<Use> uses_;
  std::vector<int> move_of_;  // By run.

  // At the last prices.
  std::vector<Fixed> fixed_;  // By period.
  Series lengths_;            // By run.
  Series distance_;
  Series rest_;
  std::vector<int> arrival_;
  std::vector<Step> steps_;
};

}  // namespace lotmaint
