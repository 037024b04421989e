// Rounds of ever longer windows. Each gives a bound and offers its windows' solutions to the best
// plan. Once little gap is left, it also fixes the decisions that no better plan can change.
#pragma once

#include <optional>

#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/tree/windows.hpp"

namespace lotmaint {

class Rounds {
 public:
  // `root` is solved, and the search has a plan.
  Rounds(Search& search, const Grove& grove, Relaxation& root, Neighbourhoods& neighbourhoods);

  bool is_due() const { return count_ > 1 && credit_ >= 0; }

  // Earns work to match what the tree has just done: far more of it while the tree is behind.
  void match(std::int64_t work, double tree_bound) {
    credit_ += work * (bound_ > tree_bound ? 10 : 1);
  }

  // Returns whether it fixed decisions in the root.
  bool step();

 private:
  enum class Stage { cut, solve, adopt, census };

  void cut();
  void solve();
  void adopt();
  bool take_census();
  void end_round();

  Search& search_;
  Grove grove_;
  Relaxation& root_;
  Neighbourhoods& neighbourhoods_;
  int count_;  // Of windows.
  std::optional<Windows> windows_;
  Stage stage_ = Stage::cut;
  int adopted_ = 0;
  double bound_ = 0;
  std::int64_t credit_ = 0;
  std::int64_t census_budget_ = 0;
};

}  // namespace lotmaint
