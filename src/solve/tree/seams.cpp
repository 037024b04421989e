#include "solve/tree/seams.hpp"

#include <algorithm>

namespace lotmaint {

Seams::Seams(const Master& master, const Series& levels)
    : periods_(master.periods), effort_before_(periods_ + 1), losses_(periods_ + 1) {
  Series unrest(periods_, 0.01);
  for (int d = 0; d < master.first_decision.back(); ++d) {
    unrest[master.period_of(d)] += std::min(levels[d], 1 - levels[d]);
  }
  const double mean = sum(unrest) / periods_;
  const auto unrest_at = [&](int t) { return t >= 0 && t < periods_ ? unrest[t] : 0; };
  for (int t = 0; t < periods_; ++t) {
    effort_before_[t + 1] = effort_before_[t] + (1 + unrest[t] / mean) / 2;
    const double around =
        2 * (unrest_at(t - 1) + unrest_at(t)) + unrest_at(t - 2) + unrest_at(t + 1);
    losses_[t] = 0.003 * master.typical_cost * around;
  }
}

std::vector<Window> Seams::windows(double length) const {
  Series least(periods_ + 1, infinity);  // Of the cuts up to this one.
  std::vector<int> before(periods_ + 1);
  least[0] = 0;
  for (int end = 1; end <= periods_; ++end) {
    for (int first = end - 1; first >= 0; --first) {
      if (end - first > 2 && effort_before_[end] - effort_before_[first] > length) break;
      const double loss = least[first] + losses_[end];
      if (loss >= least[end]) continue;
      least[end] = loss;
      before[end] = first;
    }
  }
  std::vector<Window> windows;
  for (int end = periods_; end > 0; end = before[end]) {
    windows.push_back({before[end], end - before[end]});
  }
  std::reverse(windows.begin(), windows.end());
  return windows;
}

// Together, the tilings hold every window of the reach's length, and of twice that.
std::vector<Window> Seams::tiling(int number) const {
  const int length = number < reach_ ? reach_ : 2 * reach_;
  std::vector<Window> tiles;
  for (int first = 0, end = 1 + number % length; first < periods_; first = end, end += length) {
    tiles.push_back({first, std::min(end, periods_) - first});
  }
  return tiles;
}

void Seams::begin_survey() {
  ++reach_;
  tilings_done_ = 0;
  values_.clear();
}

void Seams::end_survey() {
  for (int cut = 1; cut < periods_; ++cut) {
    const int first = std::max(0, cut - reach_);
    const int end = std::min(periods_, cut + reach_);
    const double loss = values_[{first, end}] - values_[{first, cut}] - values_[{cut, end}];
    losses_[cut] = 0.7 * losses_[cut] + std::max(0.0, loss);
  }
}

bool Seams::survey(const Grove& grove, const Relaxation& root, const std::vector<bool>& best) {
  if (!tiles_) {
    tiles_.emplace(grove, root, tiling(tilings_done_), best);
    return tiles_->is_cut();
  }
  if (tiles_->step()) return true;
  for (int w = 0; w < count_of(tiles_->windows()); ++w) {
    const Window tile = tiles_->windows()[w];
    values_[{tile.first, tile.end()}] = tiles_->value_of(w);
  }
  tiles_.reset();
  if (++tilings_done_ < 3 * reach_) return true;
  end_survey();
  return false;
}

}  // namespace lotmaint
