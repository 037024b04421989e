// Lots under all the rules: each product in turn takes its cheapest in the room that the others
// leave it.
#pragma once

#include "solve/blocks/level_path.hpp"
#include "solve/search/search.hpp"

namespace lotmaint {

class Replanner {
 public:
  explicit Replanner(Search& search) : search_(search) {}

  // Offers plans near `wanted`, which may be fractional and break the rules.
  void offer_near(const Actions& actions, const Lots& wanted, Watch& watch);

  std::int64_t take_work();

 private:
  bool replan(int p, std::span<const double> room, Lots& lots);
  double replan_all(const Actions& actions, const Series& capacity, double lean, Lots lots,
                    Watch& watch);

  Search& search_;
  std::vector<LevelPath> paths_;  // By product, once they are needed.
  std::vector<int> order_;
};

}  // namespace lotmaint
