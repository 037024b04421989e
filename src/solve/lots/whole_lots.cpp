#include "solve/lots/whole_lots.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "solve/presolve/grain.hpp"

namespace lotmaint {
namespace {

// The units that one class may be allotted in one bin.
struct Allotment {
  double least = 0;
  double most = infinity;
};

// The fractional lots within the allotments.
struct Relaxed {
  double bound = infinity;
  std::vector<Series> units;  // By class, then bin.
};

// A class and bin with a fractional count, and once tried, its two halves.
struct Split {
  int group = 0;
  int bin = 0;
  double width = 0;  // The room between the count and the nearest whole one.
  std::array<Allotment, 2> halves;
  std::array<Relaxed, 2> children;
};

class WholeLots {
 public:
  WholeLots(Search& search, const Frame& frame);

  Relaxed relax();
  double settle(const Relaxed& node, int depth);

 private:
  std::vector<Split> find_splits(const Relaxed& node) const;
  std::optional<Split> choose_split(const Relaxed& node);
  void offer(const Relaxed& node);

  Search& search_;
  const Problem& problem_;
  const Frame& frame_;
  double fixed_cost_;
  std::vector<std::vector<Allotment>> allotments_;
  Lots lots_;
};

// Sums of loads are not exact, so a count this near a whole number is that number.
double noise(double units) { return integrality / 10 + rounding * units; }
double whole_count(double units) { return std::ceil(units - noise(units)); }

WholeLots::WholeLots(Search& search, const Frame& frame)
    : search_(search),
      problem_(search.problem),
      frame_(frame),
      fixed_cost_(problem_.stock_cost + search.goal.maintenance_weight * frame.maintenance),
      lots_(problem_.no_lots()) {
  const Instance& instance = problem_.instance;
  for (const UseClass& group : problem_.classes) {
    std::vector<Allotment>& allotments = allotments_.emplace_back(problem_.bins(), Allotment{0, 0});
    for (const int p : group.products) {
      for (const int r : instance.products[p].routes) {
        for (int t = 0; t < problem_.periods; ++t) {
          if (!frame.setups[r * problem_.periods + t]) continue;
          fixed_cost_ += instance.routes[r].setup_cost[t];
          allotments[problem_.bin(instance.routes[r].machine, t)].most = infinity;
        }
      }
    }
  }
}

Relaxed WholeLots::relax() {
  ++search_.nodes;
  Room room{frame_.room};
  for (const UseClass& group : problem_.classes) {
    room.claims.emplace_back(group.products, problem_.bins());
  }
  for (int bin = 0; bin < problem_.bins(); ++bin) {
    Series open_uses;
    for (std::size_t c = 0; c < allotments_.size(); ++c) {
      room.claims[c].reserved[bin] = problem_.classes[c].use * allotments_[c][bin].least;
      room.shared[bin] -= room.claims[c].reserved[bin];
    }
    if (room.shared[bin] < 0) return {};
    for (std::size_t c = 0; c < allotments_.size(); ++c) {
      const double use = problem_.classes[c].use;
      const auto [least, most] = allotments_[c][bin];
      room.claims[c].most_shared[bin] =
          use * std::min(most - least, whole_steps(room.shared[bin], use));
      if (room.claims[c].most_shared[bin] > 0) open_uses.push_back(use);
    }
    const double grain = open_uses.empty() ? 0 : common_grain(open_uses.back(), open_uses);
    if (grain > 0) room.shared[bin] = grain * whole_steps(room.shared[bin], grain);
  }
  Relaxed node{fixed_cost_ +
               flow_lots(problem_, frame_.setups, std::move(room), search_.watch, lots_)};
  for (const UseClass& group : problem_.classes) {
    node.units.push_back(units_made(problem_, group, lots_));
  }
  return node;
}

// The fractional counts of bins where rounding every class up does not fit, widest first.
std::vector<Split> WholeLots::find_splits(const Relaxed& node) const {
  std::vector<Split> splits;
  for (int bin = 0; bin < problem_.bins(); ++bin) {
    double load = 0;
    for (std::size_t c = 0; c < allotments_.size(); ++c) {
      load += problem_.classes[c].use * whole_count(node.units[c][bin]);
    }
    for (int c = 0; load > frame_.room[bin] && c < static_cast<int>(allotments_.size()); ++c) {
      const double units = node.units[c][bin];
      const Allotment& allotment = allotments_[c][bin];
      const double fraction = std::abs(units - std::round(units));
      if (fraction <= noise(units) || units <= allotment.least || units >= allotment.most) continue;
      const double below = std::floor(units);
      splits.push_back({c,
                        bin,
                        problem_.classes[c].use * fraction,
                        {{{allotment.least, below}, {below + 1, allotment.most}}}});
    }
  }
  std::stable_sort(splits.begin(), splits.end(),
                   [](const Split& a, const Split& b) { return a.width > b.width; });
  return splits;
}

// Tries several, since room can be worth a fortune in one bin and nothing in the next.
std::optional<Split> WholeLots::choose_split(const Relaxed& node) {
  constexpr std::size_t most_trials = 12;
  std::vector<Split> splits = find_splits(node);
  splits.resize(std::min(splits.size(), most_trials));
  std::optional<Split> best;
  double best_score = -1;
  const double gap = search_.cutoff() - node.bound;
  for (Split& split : splits) {
    Allotment& allotment = allotments_[split.group][split.bin];
    const Allotment whole = allotment;
    double score = 1;
    for (const int side : {0, 1}) {
      allotment = split.halves[side];
      split.children[side] = relax();
      score *= std::clamp((split.children[side].bound - node.bound) / gap, 1e-6, 1.0);
    }
    allotment = whole;
    if (score > best_score) best = std::move(split);
    best_score = std::max(best_score, score);
    if (score == 1 || search_.watch.expired()) break;
  }
  return best;
}

void WholeLots::offer(const Relaxed& node) {
  for (std::size_t c = 0; c < allotments_.size(); ++c) {
    Series units = node.units[c];
    for (double& count : units) count = whole_count(count);
    if (!flow_whole_lots(problem_, frame_.setups, problem_.classes[c], units, search_.watch, lots_))
      return;
  }
  search_.offer({frame_.actions, lots_});
}

// Depth first, the cheaper side first. Returns the node's final bound.
double WholeLots::settle(const Relaxed& node, int depth) {
  constexpr int deepest = 300;  // The stack is small.
  if (node.bound >= search_.cutoff() || depth == deepest || search_.watch.expired()) {
    return node.bound;
  }
  const std::optional<Split> split = choose_split(node);
  if (!split) {
    offer(node);
    return node.bound;
  }
  Allotment& allotment = allotments_[split->group][split->bin];
  const Allotment whole = allotment;
  const std::array<Relaxed, 2>& children = split->children;
  const int first = children[1].bound < children[0].bound ? 1 : 0;
  double bound = infinity;
  for (const int side : {first, 1 - first}) {
    allotment = split->halves[side];
    bound = std::min(bound, settle(children[side], depth + 1));
  }
  allotment = whole;
  return bound;
}

}  // namespace

double solve_whole_lots(Search& search, const Frame& frame) {
  WholeLots lots(search, frame);
  return lots.settle(lots.relax(), 0);
}

}  // namespace lotmaint
