// Sums and curves that help to read an instance or a plan.
#pragma once

#include "model/evaluate.hpp"

namespace lotmaint {

// The capacity that each period's demand takes, without setups.
Series demand_load(const Instance& instance);

// Expected failures since the last PM, from age 0 to the greatest age that a plan can reach.
struct WearCurve {
  Series age;
  Series failures;
};
WearCurve wear_curve(const Instance& instance, const Unit& unit);

// A quantity by row and period, with its sums.
struct Tally {
  explicit Tally(std::vector<Series> by_row_and_period);

  std::vector<Series> cells;
  Series by_row;
  Series by_period;
  double total = 0;
};

// Sums a quantity by route and period over each product's routes.
std::vector<Series> by_product(const Instance& instance, const std::vector<Series>& by_route);

// 1 where there is a lot, and 0 elsewhere.
std::vector<Series> setup_counts(const Lots& lots);

}  // namespace lotmaint
