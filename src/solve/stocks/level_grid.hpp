// The least cost of each pair of levels of two products, over a box outside which it is infinite.
#pragma once

#include <array>

#include "model/series.hpp"

namespace lotmaint {

using LevelPair = std::array<int, 2>;

// What one period can make. An amount below 1 means that those setups leave no room.
struct Making {
  std::array<double, 2> setup_cost{};
  std::array<double, 2> unit_cost{};
  LevelPair most_alone{};
  int most_together = 0;

  // Infinite for lots that do not fit.
  double cost_of(LevelPair lots) const;
};

struct LevelGrid {
  LevelPair first{};
  LevelPair count{};
  Series cells;  // The second product's levels lie together.

  bool empty() const { return cells.empty(); }
  int index_of(LevelPair levels) const {
    return (levels[0] - first[0]) * count[1] + levels[1] - first[1];
  }
  double at(LevelPair levels) const;

  // The same costs over another box.
  LevelGrid over(LevelPair new_first, LevelPair new_count) const;
};

// The least costs after the period's lots, for levels up to `top`.
LevelGrid after_making(const LevelGrid& before, const Making& making, LevelPair top);

}  // namespace lotmaint
