// A block that may buy something in each period, whatever it does in the others: overtime, or the
// stop that a machine's actions need. It has no decisions, since the rows settle what it buys.
#pragma once

#include "solve/master/block.hpp"

namespace lotmaint {

struct Purchase {
  double cost = 0;
  std::vector<Use> uses;  // The first is in its own period.
};

class Chain final : public Block {
 public:
  explicit Chain(std::vector<Purchase> by_period);

  double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) override;
  Link link(Step step, const Fixes& fixes) const override;
  bool breaks(Step /*step*/, const Fixes& /*fixes*/) const override { return false; }
  void add_level(Step /*step*/, double /*flow*/, std::span<double> /*levels*/) const override {}
  Cutter cut(const Cutting& cutting) override;

 private:
  std::vector<Purchase> purchases_;
  std::vector<Step> steps_;
};

}  // namespace lotmaint
