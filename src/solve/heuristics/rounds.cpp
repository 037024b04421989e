#include "solve/heuristics/rounds.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/decisions.hpp"

namespace lotmaint {

Rounds::Rounds(Search& search, const Grove& grove, Relaxation& root, Planner& planner)
    : search_(search),
      grove_(grove),
      root_(root),
      planner_(planner),
      seams_(grove.master, root.levels()) {}

void Rounds::survey() {
  const std::int64_t start = grove_.master.work;
  if (!seams_.survey(grove_, root_, best_)) stage_ = Stage::cut;
  survey_work_ += 3 * (grove_.master.work - start);
}

void Rounds::cut() {
  std::vector<Window> windows = seams_.windows(length_);
  while (windows == last_windows_ && !is_too_long()) windows = seams_.windows(length_ *= 1.1);
  is_over_ = is_too_long();
  if (is_over_) return;
  last_windows_ = std::move(windows);
  best_ = decisions_of(search_.problem, search_.best()->plan);
  is_over_ = !windows_.emplace(grove_, root_, last_windows_, best_).is_cut();
  stage_ = Stage::solve;
}

void Rounds::solve() {
  const bool goes_on = windows_->step();
  bound_ = std::max(bound_, windows_->bound());
  search_.raise_bound(bound_);
  const double gap = search_.objective() - windows_->bound();
  // Past this, the cuts lose far more than the windows' trees can still gain.
  if (goes_on && windows_->room() > pace_.least_room * gap) return;
  round_work_ = windows_->work();
  // A short window's solution is mostly the work of its cuts.
  if (length_ > 7) planner_.suggest(windows_->levels(), last_windows_);
  // With more gap than this, nearly any one decision can change.
  if (gap > 0.3 * grove_.master.typical_cost) return end_round();
  windows_->begin_census();
  stage_ = Stage::census;
}

bool Rounds::take_census() {
  const bool goes_on = windows_->step();
  if (goes_on && windows_->work() < 9 * round_work_) return false;
  const bool narrowed =
      !goes_on && !search_.watch.expired() &&
      root_.fix_all(windows_->shared_values(), search_.objective(), "fixing by windows") > 0;
  if (narrowed) root_.solve(search_.cutoff());
  end_round();
  return narrowed;
}

// A survey comes first once it is cheap beside the round that it would serve.
void Rounds::end_round() {
  windows_.reset();
  if (survey_work_ == 0 && length_ >= 2 * seams_.next_reach()) survey_work_ = 8 * round_work_;
  length_ *= pace_.growth;
  stage_ = Stage::cut;
  if (is_too_long() || survey_work_ == 0 || survey_work_ > 4 * round_work_) return;
  survey_work_ = 0;
  seams_.begin_survey();
  stage_ = Stage::survey;
}

bool Rounds::step() {
  const std::int64_t start = grove_.master.work;
  bool narrowed = false;
  switch (stage_) {
    case Stage::survey:
      survey();
      break;
    case Stage::cut:
      cut();
      break;
    case Stage::solve:
      solve();
      break;
    case Stage::census:
      narrowed = take_census();
      break;
  }
  credit_ -= grove_.master.work - start;
  return narrowed;
}

}  // namespace lotmaint
