// Rounds of ever longer windows. Each gives a bound and suggests its windows' solutions as a
// plan. Once little gap is left, it also fixes the decisions that no better plan can change.
#pragma once

#include <optional>

#include "solve/heuristics/planner.hpp"
#include "solve/tree/seams.hpp"

namespace lotmaint {

class Rounds {
 public:
  // `root` is solved, and the search has a plan.
  Rounds(Search& search, const Grove& grove, Relaxation& root, Planner& planner);

  bool is_due() const { return !is_over_ && credit_ >= 0; }

  // Earns work to match what the tree has just done: far more of it while the tree is behind.
  void match(std::int64_t work, double tree_bound) {
    credit_ += work * (bound_ > tree_bound ? 10 : 1);
  }

  // Returns whether it fixed decisions in the root.
  bool step();

 private:
  enum class Stage { survey, cut, solve, census };

  // Nearly the whole horizon is the main tree's job.
  bool is_too_long() const { return length_ > 0.7 * grove_.master.periods; }
  void survey();
  void cut();
  void solve();
  bool take_census();
  void end_round();

  Search& search_;
  Grove grove_;
  Relaxation& root_;
  Planner& planner_;
  Seams seams_;
  double length_ = 4.5;
  std::vector<Window> last_windows_;
  std::vector<bool> best_;  // The plan's decisions.
  bool is_over_ = false;
  std::optional<Windows> windows_;
  Stage stage_ = Stage::cut;
  double bound_ = 0;
  std::int64_t credit_ = 0;
  std::int64_t round_work_ = 0;   // Before any census.
  std::int64_t survey_work_ = 0;  // What the next is likely to take.
};

}  // namespace lotmaint
