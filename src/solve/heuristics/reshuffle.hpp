// Ruin and recreate: takes a few products off one machine for a few periods, and plans them again
// in another order. It needs no relaxation, so it stays quick on the largest plants.
#pragma once

#include <random>

#include "solve/lots/replan.hpp"

namespace lotmaint {

class Reshuffler {
 public:
  explicit Reshuffler(Search& search) : search_(search), replanner_(search) {}

  // Tries a batch of moves on the best plan. `prices` are by bin. Returns the work that it took.
  std::int64_t improve(std::span<const double> prices);

 private:
  std::vector<int> choose_products(const Lots& lots, Window window);
  int draw(int count) { return static_cast<int>(random_() % count); }

  Search& search_;
  Replanner replanner_;
  std::minstd_rand random_;
};

}  // namespace lotmaint
