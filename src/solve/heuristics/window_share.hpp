// Gives the windows their share of the work: first for the survey of their cuts, then for a bound.
#pragma once

#include <optional>

#include "solve/search/search.hpp"
#include "solve/tree/seams.hpp"
#include "solve/tree/windows.hpp"

namespace lotmaint {

class WindowShare {
 public:
  // `root` is solved, and the search has a plan.
  WindowShare(Search& search, const Grove& grove, const Relaxation& root);

  bool is_over() const { return is_over_; }
  bool is_due() const { return !is_over_ && credit_ >= 0; }

  // Earns work to match what the tree has just done: far more of it while the tree is behind.
  void match(std::int64_t work, double tree_bound) {
    credit_ += work * (bound_ > tree_bound ? 10 : 1);
  }

  void step();

 private:
  void survey();
  void raise_bound(Windows& windows);

  Search& search_;
  Grove grove_;
  const Relaxation& root_;
  std::optional<Seams> seams_;
  std::optional<Windows> windows_;
  bool is_over_;
  double bound_ = 0;
  std::int64_t credit_ = 0;
};

}  // namespace lotmaint
