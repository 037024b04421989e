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

  struct Pace {
    double first_length;
    double growth;
    double most_share;  // Of the horizon. Nearly all of it is the main tree's job.
    // A round ends once its trees can gain no more than this share of the gap.
    double least_room;
  };
  static constexpr Pace quick_pace{4.5, 1.5, 0.7, 0.05};
  // Blocks of levels leave short windows little to gain, and each round is dear.
  static constexpr Pace level_pace{7, 1.3, 0.55, 0.15};

  bool is_too_long() const { return length_ > pace_.most_share * grove_.master.periods; }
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
  const Pace pace_ = grove_.master.has_amounts ? level_pace : quick_pace;
  double length_ = pace_.first_length;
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
