#include "solve/heuristics/rounds.hpp"

#include <algorithm>

#include "solve/blocks/decisions.hpp"

namespace lotmaint {

Rounds::Rounds(Search& search, const Grove& grove, Relaxation& root, Neighbourhoods& neighbourhoods)
    : search_(search),
      grove_(grove),
      root_(root),
      neighbourhoods_(neighbourhoods),
      count_(grove.master.periods / 4) {}

void Rounds::cut() {
  const Master& master = grove_.master;
  windows_.emplace(grove_, root_, calm_windows(master, root_.levels(), count_),
                   decisions_of(search_.problem, search_.best()->plan));
  stage_ = Stage::solve;
  if (!windows_->is_cut()) count_ = 0;
}

void Rounds::solve() {
  const bool goes_on = windows_->step();
  bound_ = std::max(bound_, windows_->bound());
  search_.raise_bound(bound_);
  // Past this, the cuts lose far more than the windows' trees can still gain.
  if (goes_on && windows_->room() > 0.05 * (search_.objective() - windows_->bound())) return;
  stage_ = Stage::adopt;
  // A short window's solution is mostly the work of its cuts.
  adopted_ = grove_.master.periods < 7 * count_ ? count_ : 0;
}

void Rounds::adopt() {
  if (adopted_ < count_) {
    neighbourhoods_.adopt(windows_->levels(), windows_->windows()[adopted_++]);
  } else if (search_.objective() - windows_->bound() > 0.3 * grove_.master.typical_cost) {
    // With this much gap, nearly any one decision can change.
    end_round();
  } else {
    stage_ = Stage::census;
    census_budget_ = 9 * windows_->work();
    windows_->begin_census();
  }
}

bool Rounds::take_census() {
  const bool goes_on = windows_->step();
  if (goes_on && windows_->work() < census_budget_) return false;
  const bool narrowed =
      !goes_on && !search_.watch.expired() &&
      root_.fix_all(windows_->shared_values(), search_.objective(), "fixing by windows") > 0;
  if (narrowed) root_.solve(search_.cutoff());
  end_round();
  return narrowed;
}

void Rounds::end_round() {
  windows_.reset();
  stage_ = Stage::cut;
  count_ = std::min(count_ - 1, (3 * count_ + 2) / 4);
}

bool Rounds::step() {
  const std::int64_t start = grove_.master.work;
  bool narrowed = false;
  switch (stage_) {
    case Stage::cut:
      cut();
      break;
    case Stage::solve:
      solve();
      break;
    case Stage::adopt:
      adopt();
      break;
    case Stage::census:
      narrowed = take_census();
      break;
  }
  credit_ -= grove_.master.work - start;
  return narrowed;
}

}  // namespace lotmaint
