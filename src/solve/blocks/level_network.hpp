// One product under all its rules, as a block. A node is a level after one route's turn in one
// period. It also knows that no lot is larger than its machine can ever make.
#pragma once

#include "solve/blocks/level_path.hpp"
#include "solve/master/block.hpp"

namespace lotmaint {

// Its decisions are the setups, route by route. One that is fixed on is already paid for.
class LevelNetwork final : public Block {
 public:
  LevelNetwork(const Problem& problem, int p);
  // A fragment. `rows` has the number of each of the whole's rows in it.
  LevelNetwork(const LevelNetwork& whole, Window window, std::span<const int> rows,
               LevelPath levels);

  double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) override;
  Link link(Step step, const Fixes& fixes) const override;
  bool breaks(Step step, const Fixes& fixes) const override;
  void add_level(Step step, double flow, std::span<double> levels) const override;
  void add_amount(Step step, double flow, std::span<double> amounts) const override;
  Cutter cut(const Cutting& cutting) override;

  // The amount of which each lot is a multiple, or 0.
  double lot_step() const { return levels_.is_fine() ? 0 : levels_.units_of(1); }
  bool can_make(int decision) const;

 private:
  // One route in one period. Amounts are in steps.
  struct Turn {
    int decision = 0;
    int row = 0;
    double use = 0;
    double unit_cost = 0;
    double cost = 0;
    double load = 0;
    double least = 0;
    double most = 0;
  };

  // With no turns yet.
  LevelNetwork(LevelPath levels, int routes, int periods);

  // The first arc leads to a level, and the last away from one.
  const Turn* turn_of(Step step) const {
    return step.stage > 1 && step.stage < stages - 1 ? &turns_[step.stage - 2] : nullptr;
  }
  Choice choice_of(const Turn& turn, double price, const Fixes& fixes) const;

  LevelPath levels_;
  int routes_;
  std::vector<Turn> turns_;  // By period, then route.
  std::vector<Choice> choices_;
  double cost_ = 0;  // Of the last path.
  Series lots_;
  std::vector<Step> steps_;
};

}  // namespace lotmaint
