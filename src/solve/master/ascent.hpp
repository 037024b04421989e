// Good prices without the simplex, by the volume algorithm: a subgradient method that follows a
// running mean of its directions. On a large master it comes close long before the simplex ends.
#pragma once

#include "solve/common/watch.hpp"
#include "solve/master/master.hpp"

namespace lotmaint {

class Ascent {
 public:
  explicit Ascent(Master& master);

  void climb(int steps, Watch& watch);

  // Lagrangian, so it holds like the relaxation's.
  double bound() const { return bound_; }
  const Series& prices() const { return prices_; }

 private:
  double measure(const Series& prices, Series& overuse);

  Master& master_;
  std::vector<Fix> fixes_;
  double fixed_cost_;
  Series prices_;
  Series direction_;  // In units of each row's scale.
  double bound_;
  double stride_ = 0.1;
};

}  // namespace lotmaint
