// Where to cut the horizon. What a cut costs the bound differs a hundredfold between periods, so a
// survey measures each on a few periods to either side: their bound as one window, less that as
// two.
#pragma once

#include <map>
#include <utility>

#include "solve/master/cutting.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class Seams {
 public:
  // `root` is solved, and the grove has a solution.
  Seams(const Grove& grove, Relaxation root);

  // Measures one cut. Returns false when none is left.
  bool survey();

  // From 0 to the horizon's end, those that lose least among all that lie at most about `length`
  // apart. Where the root's levels are mostly whole, they may lie further apart.
  std::vector<int> cuts(double length) const;

 private:
  double value_of(int first, int end);

  Grove grove_;
  Relaxation root_;
  CutMaster everywhere_;
  Series effort_before_;  // By cut. A period takes 1 on average.
  Series losses_;         // By cut.
  int surveyed_ = 0;
  std::map<std::pair<int, int>, double> values_;  // By a window's first period and end.
};

}  // namespace lotmaint
