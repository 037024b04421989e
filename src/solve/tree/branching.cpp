#include "solve/tree/branching.hpp"

#include <algorithm>
#include <cmath>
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

std::vector<Fraction> fractional_amounts(const Master& master, const Relaxation& node) {
  const Series amounts = node.amounts();
  std::vector<Fraction> found;
  // The evaluator's tolerance on capacity leaves tiny fractions, which only the finest gaps feel.
  for (const double tolerance : {100 * integrality, integrality / 100}) {
    for (int decision = 0; decision < master.decision_count(); ++decision) {
      if (master.decisions[decision].step == 0) continue;
      const double steps = amounts[decision] / master.decisions[decision].step;
      const double below = std::floor(steps);
      const double noise = tolerance + 1e-9 * steps;
      if (steps - below <= noise || steps - below >= 1 - noise) continue;
      // Otherwise one child would be the node again.
      const StepRange bounds = node.amount_bounds(decision);
      if (below >= bounds.least && below < bounds.most)
        found.push_back({decision, steps - below, below});
    }
    if (!found.empty()) break;
  }
  return found;
}

Branching::Branching(const Master& master, const Relaxation& root)
    : master_(master),
      gains_(master.decision_count() * (master.has_amounts ? 2 : 1)),
      tried_{root, root},
      best_{root, root} {
  for (Gain& gain : kind_gains_[0]) gain = {master.typical_cost / 4, 1};
  for (Gain& gain : kind_gains_[1]) gain = {master.typical_cost, 1};
  for (Gain& gain : kind_gains_[3]) gain = {master.typical_cost / 2, 1};
  for (Gain& gain : kind_gains_[2]) gain = {master.typical_cost / 50, 1};
}

int Branching::kind_of(const Fraction& fraction) const {
  if (master_.is_group(fraction.decision)) return 3;
  return fraction.whole_steps ? 2 : master_.decisions[fraction.decision].leads ? 1 : 0;
}

int Branching::index_of(const Fraction& fraction) const {
  return fraction.decision + (fraction.whole_steps ? master_.decision_count() : 0);
}

// The product favours decisions that raise the bound on both sides.
double Branching::score(const Fraction& fraction, double down, double up) const {
  const double floor = (fraction.whole_steps ? 1e-5 : 1e-2) * master_.typical_cost;
  return (down + floor) * (up + floor);
}

double Branching::estimate(const Fraction& fraction) const {
  const auto rise = [&](int side) {
    const Gain& own = gains_[index_of(fraction)][side];
    const Gain& gain = own.count > 0 ? own : kind_gains_[kind_of(fraction)][side];
    return gain.sum / gain.count * distance_to(side, fraction.level);
  };
  return score(fraction, rise(0), rise(1));
}

Children& Branching::split_on(const Relaxation& node, const Fraction& fraction, double cutoff) {
  for (const int side : {0, 1}) {
    tried_[side] = node;
    if (const std::optional<double>& below = fraction.whole_steps) {
      tried_[side].bound_amount(fraction.decision,
                                side == 0 ? StepRange{0, *below} : StepRange{*below + 1});
    } else {
      tried_[side].fix(fraction.decision, side == 0 ? Fix::off : Fix::on);
    }
    tried_[side].solve(cutoff);
  }
  return tried_;
}

double Branching::trial(const Relaxation& node, const Fraction& fraction, double cutoff) {
  split_on(node, fraction, cutoff);
  std::array<double, 2> rises{};
  for (const int side : {0, 1}) {
    // An infeasible side would drown out all else that is known of the decision.
    const double most = std::min(2 * (cutoff - node.bound()), node.bound() + master_.typical_cost);
    rises[side] = std::min(tried_[side].bound() - node.bound(), most);
    const double per_unit = rises[side] / std::max(distance_to(side, fraction.level), 0.02);
    for (Gains* gains : {&gains_[index_of(fraction)], &kind_gains_[kind_of(fraction)]}) {
      (*gains)[side].sum += per_unit;
      ++(*gains)[side].count;
    }
  }
  return score(fraction, rises[0], rises[1]);
}

Children& Branching::split_best(const Relaxation& node, std::vector<Fraction> open, double cutoff,
                                int most_trials) {
  std::vector<std::pair<double, int>> ranking;
  ranking.reserve(open.size());
  for (int i = 0; i < count_of(open); ++i) ranking.emplace_back(-estimate(open[i]), i);
  std::sort(ranking.begin(), ranking.end());

  double best_score = -1;
  int trials = 0;
  for (const auto& [negated_estimate, i] : ranking) {
    const bool known = gains_[index_of(open[i])][0].count > 0;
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
