#include "solve/tree/seams.hpp"

#include <algorithm>
#include <numeric>

#include "solve/tree/leg.hpp"

namespace lotmaint {
namespace {

// A longer reach or a deeper search costs more than its better cuts give.
constexpr int reach = 2;
constexpr int most_nodes = 20;

std::vector<int> every_cut(int periods) {
  std::vector<int> cuts(periods + 1);
  std::iota(cuts.begin(), cuts.end(), 0);
  return cuts;
}

}  // namespace

// Beside what the survey finds, a cut counts as costly where many levels are fractions.
Seams::Seams(const Grove& grove, Relaxation root)
    : grove_(grove),
      root_(std::move(root)),
      everywhere_(grove.master, root_, every_cut(grove.master.periods),
                  grove.incumbent.objective()),
      effort_before_(grove.master.periods + 1),
      losses_(grove.master.periods + 1) {
  const Master& master = grove.master;
  const Series levels = root_.levels();
  Series unrest(master.periods, 0.01);
  for (int d = 0; d < master.first_decision.back(); ++d) {
    unrest[master.period_of(d)] += std::min(levels[d], 1 - levels[d]);
  }
  const double mean = sum(unrest) / master.periods;
  const auto unrest_at = [&](int t) { return t >= 0 && t < master.periods ? unrest[t] : 0; };
  for (int t = 0; t < master.periods; ++t) {
    effort_before_[t + 1] = effort_before_[t] + (1 + unrest[t] / mean) / 2;
    const double around =
        2 * (unrest_at(t - 1) + unrest_at(t)) + unrest_at(t - 2) + unrest_at(t + 1);
    losses_[t] = 0.003 * master.typical_cost * around;
  }
}

double Seams::value_of(int first, int end) {
  const auto [known, is_new] = values_.try_emplace({first, end});
  if (!is_new) return known->second;
  Leg leg(everywhere_.part(first, end), grove_);
  leg.take(root_.fixes());
  for (int nodes = 0; nodes < most_nodes && !grove_.incumbent.watch.expired(); ++nodes) {
    if (leg.step(-infinity)) break;
  }
  return known->second = std::min(leg.bound(), leg.least_handed());
}

bool Seams::survey() {
  const int periods = grove_.master.periods;
  if (!everywhere_.is_cut() || surveyed_ + 1 >= periods) return false;
  const int cut = ++surveyed_;
  const int first = std::max(0, cut - reach);
  const int end = std::min(periods, cut + reach);
  const double before = value_of(first, cut);
  const double after = value_of(cut, end);
  losses_[cut] += std::max(0.0, value_of(first, end) - before - after);
  return true;
}

std::vector<int> Seams::cuts(double length) const {
  const int periods = grove_.master.periods;
  Series least(periods + 1, infinity);  // Of the cuts up to this one.
  std::vector<int> before(periods + 1);
  least[0] = 0;
  for (int end = 1; end <= periods; ++end) {
    for (int first = end - 1; first >= 0; --first) {
      if (end - first > 2 && effort_before_[end] - effort_before_[first] > length) break;
      const double loss = least[first] + losses_[end];
      if (loss >= least[end]) continue;
      least[end] = loss;
      before[end] = first;
    }
  }
  std::vector<int> cuts{periods};
  while (cuts.back() > 0) cuts.push_back(before[cuts.back()]);
  std::reverse(cuts.begin(), cuts.end());
  return cuts;
}

}  // namespace lotmaint
