// What is left to pay for one product from each level on, at least: its best lots when capacity has
// a price, and no lot is larger than the machine can ever make.
#pragma once

#include <span>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

class Outlook {
 public:
  // For a product that is not there, and so stays at level 0.
  explicit Outlook(int periods);
  Outlook(const Problem& problem, int p, std::span<const double> prices);

  // Of stock or backlog at the end of period t. Infinite where nothing may be owed.
  double stock_cost(int t, int level) const;
  // Of the periods after t.
  double rest(int t, int level) const { return rest_[t * (top + 1) + level]; }

  const int top = 0;  // All of its demand.

 private:
  struct Period {
    double due = 0;
    double holding_cost = 0;
    double backorder_cost = 0;
  };

  std::vector<Period> at_;
  Series rest_;
};

// The whole units that fit into a capacity beside this much setup time.
int units_within(const Problem& problem, double capacity, double setups);

}  // namespace lotmaint
