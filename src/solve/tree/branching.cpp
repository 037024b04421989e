#include "solve/tree/branching.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

double distance_to(int side, double level) { return side == 0 ? level : 1 - level; }

}  // namespace

std::vector<Fraction> fractions(const Series& levels) {
  std::vector<Fraction> found;
  for (int decision = 0; decision < count_of(levels); ++decision) {
    const double level = levels[decision];
    if (level > integrality && level < 1 - integrality) found.push_back({decision, level});
  }
  return found;
}

Branching::Branching(const Master& master, const Relaxation& root)
    : master_(master), gains_(master.decision_count()), tried_{root, root}, best_{root, root} {
  for (Gain& gain : kind_gains_[0]) gain = {master.typical_cost / 4, 1};
  for (Gain& gain : kind_gains_[1]) gain = {master.typical_cost, 1};
}

// The product favours decisions that raise the bound on both sides.
double Branching::score(double down, double up) const {
  const double floor = 1e-2 * master_.typical_cost;
  return (down + floor) * (up + floor);
}

double Branching::estimate(const Fraction& fraction) const {
  const auto rise = [&](int side) {
    const Gain& own = gains_[fraction.decision][side];
    const Gain& gain = own.count > 0 ? own : kind_gains_[kind_of(fraction.decision)][side];
    return gain.sum / gain.count * distance_to(side, fraction.level);
  };
  return score(rise(0), rise(1));
}

Children& Branching::split_on(const Relaxation& node, int decision, double cutoff) {
  for (const int side : {0, 1}) {
    tried_[side] = node;
    tried_[side].fix(decision, side == 0 ? Fix::off : Fix::on);
    tried_[side].solve(cutoff);
  }
  return tried_;
}

double Branching::trial(const Relaxation& node, const Fraction& fraction, double cutoff) {
  split_on(node, fraction.decision, cutoff);
  std::array<double, 2> rises{};
  for (const int side : {0, 1}) {
    // An infeasible side would drown out all else that is known of the decision.
    const double most = std::min(2 * (cutoff - node.bound()), node.bound() + master_.typical_cost);
    rises[side] = std::min(tried_[side].bound() - node.bound(), most);
    const double per_unit = rises[side] / std::max(distance_to(side, fraction.level), 0.02);
    for (Gains* gains : {&gains_[fraction.decision], &kind_gains_[kind_of(fraction.decision)]}) {
      (*gains)[side].sum += per_unit;
      ++(*gains)[side].count;
    }
  }
  return score(rises[0], rises[1]);
}

Children& Branching::split_best(const Relaxation& node, std::vector<Fraction> open, double cutoff,
                                int most_trials) {
  constexpr int reliable = 2;  // Trials, after which a pseudocost is trusted.
  std::vector<std::pair<double, int>> ranking;
  ranking.reserve(open.size());
  for (int i = 0; i < count_of(open); ++i) ranking.emplace_back(-estimate(open[i]), i);
  std::sort(ranking.begin(), ranking.end());

  double best_score = -1;
  int trials = 0;
  for (const auto& [negated_estimate, i] : ranking) {
    const bool known = gains_[open[i].decision][0].count >= reliable;
    if (known && -negated_estimate <= best_score) continue;
    const double found = trial(node, open[i], cutoff);
    // With one side closed, the split costs no new node.
    if (std::max(tried_[0].bound(), tried_[1].bound()) >= cutoff) return tried_;
    if (found > best_score) {
      best_score = found;
      std::swap(best_, tried_);
    }
    if (++trials == most_trials) break;
  }
  return best_;
}

}  // namespace lotmaint
