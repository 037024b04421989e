// Fix and optimise: keeps most of the best plan, and searches the rest with a small tree.
#pragma once

#include <array>
#include <random>

#include "solve/search/search.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class Neighbourhoods {
 public:
  // `root` is solved.
  Neighbourhoods(Search& search, const Grove& grove, const Relaxation& root);

  // Searches one neighbourhood, and returns whether that gave a better plan. `guide` holds the
  // levels of a promising node.
  bool improve(const Series& guide);

 private:
  // What is set free: a few periods of every product, a few products over many periods, or the
  // decisions near those on which the guide differs from the plan.
  enum Kind { periods, products, differences, kinds };

  std::vector<bool> choose_free(Kind kind, const std::vector<bool>& plan, const Series& guide);
  int draw(int count) { return static_cast<int>(random_() % count); }

  Search& search_;
  Grove grove_;
  const Master& master_;
  const Relaxation& root_;
  Branching branching_;
  // The standard fixes this engine's output, so every platform searches alike.
  std::minstd_rand random_;
  int turn_ = 0;
  // Each kind's reach. It grows while the tree gets to its end, and shrinks when it does not.
  std::array<double, kinds> reach_{6, 4, 24};
};

}  // namespace lotmaint
