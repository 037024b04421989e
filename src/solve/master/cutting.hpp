// A master that can be cut into windows of periods, each a small master with its own rows and
// decisions. Over windows that lie end to end, any solution costs `constant` plus what its parts
// cost in them, or more. So the sum of their optima is a bound.
#pragma once

#include "solve/master/relaxation.hpp"

namespace lotmaint {

struct Part {
  Master master;
  std::vector<int> decisions;  // The number of each in the whole, rising.
  double cost = 0;             // Which each of its solutions has beside its master's.
};

class CutMaster {
 public:
  // The tolls come from the prices of `root`, which is solved. Solutions from `objective` up may be
  // lost.
  CutMaster(Master& whole, Relaxation& root, std::vector<int> cuts, double objective);
  CutMaster(const CutMaster&) = delete;
  CutMaster& operator=(const CutMaster&) = delete;

  // Some blocks cannot be cut, and then there are no parts.
  bool is_cut() const { return count_of(cutters_) == whole_.block_count(); }

  const std::vector<int>& cuts() const { return cutting_.cuts; }
  double constant() const { return constant_; }
  // The window between two cuts.
  Part part(int from, int to) const;

 private:
  Master& whole_;
  std::vector<Fix> fixes_;
  Cutting cutting_;
  std::vector<Cutter> cutters_;
  double constant_ = 0;
};

}  // namespace lotmaint
