// The tree and the neighbourhoods take turns, by work done and never by the clock. Each failure to
// improve the plan gives the tree a longer turn.
#pragma once

#include <algorithm>
#include <cstdint>

namespace lotmaint {

class Turns {
 public:
  // Where the root alone was much work, so is each node, and the tree starts in debt.
  Turns(int periods, std::int64_t work)
      : growth_(1 + 6.0 / periods),
        next_(work > 4 * head_start ? work - work / 8 : work + head_start) {}

  bool neighbourhood_is_due(std::int64_t work) const { return work >= next_; }

  // `closed` is the share of the root's gap that the tree has closed. One that gets nowhere gets
  // little, until the neighbourhoods too keep failing.
  void record(std::int64_t start, std::int64_t end, bool improved, double closed) {
    failures_ = improved ? 0 : failures_ + 1;
    const double most_share =
        least_share + 30 * closed * closed + 0.03 * std::max(0, failures_ - 20);
    tree_share_ = improved ? least_share : std::min({8.0, most_share, tree_share_ * growth_});
    // A large node may have overdrawn the tree's last turn.
    next_ +=
        1 + end - start + static_cast<std::int64_t>(tree_share_ * static_cast<double>(end - start));
  }

 private:
  static constexpr std::int64_t head_start = 1'000'000;  // Small instances end within it.
  static constexpr double least_share = 0.1;

  double growth_;  // A long horizon has more neighbourhoods to try before failures mean anything.
  std::int64_t next_;
  double tree_share_ = 1;
  int failures_ = 0;  // In a row.
};

}  // namespace lotmaint
