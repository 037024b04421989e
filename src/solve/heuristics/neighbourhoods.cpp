#include "solve/heuristics/neighbourhoods.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/heuristics/dive.hpp"

namespace lotmaint {

Neighbourhoods::Neighbourhoods(Search& search, const Grove& grove, const Relaxation& root)
    : search_(search),
      grove_(grove),
      master_(grove.master),
      root_(root),
      branching_(master_, root),
      reshuffler_(search) {
  const double lanes = 1.0 * master_.first_decision.back() / master_.periods;
  reaches_[periods] = std::clamp(80 / lanes, 2.0, 6.0);
  reaches_[patch] = 6;
  reaches_[blocks] = 2;
  reaches_[differences] = std::clamp(300 / lanes, 4.0, 24.0);
  // The others must first solve the relaxation with the plan fixed.
  shares_.charge(reshuffle, -static_cast<double>(master_.work) / 2);
  // On one machine, a flow does all that a reshuffle could, though on a large one far more slowly.
  const Problem& problem = search.problem;
  const bool has_quick_flow = problem.machines == 1 && problem.lot_method != LotMethod::levels &&
                              master_.first_prices.empty();
  if (problem.products == 0 || has_quick_flow) shares_.charge(reshuffle, infinity);
}

Neighbourhoods::Neighbourhoods(Search& search, const Grove& grove, const Neighbourhoods& model)
    : search_(search),
      grove_(grove),
      master_(grove.master),
      root_(model.root_),
      branching_(model.branching_),
      random_(static_cast<std::uint32_t>(master_.work)),
      reshuffler_(search),
      shares_(model.shares_),
      reaches_(model.reaches_),
      held_(model.held_) {}

std::vector<bool> Neighbourhoods::choose_free(Kind kind, const Series& guide, Window focus) {
  const int horizon = master_.periods;
  const int reach = static_cast<int>(reaches_[kind] + draw(100) / 100.0);
  const int length = std::min(horizon, kind == blocks ? 26 : kind == patch ? 5 + draw(4) : reach);
  // Windows may hang over the ends, or the first and last periods would seldom be free.
  const int first = std::clamp(focus.first + draw(focus.length + length / 2) - length * 3 / 4, 0,
                               horizon - length);

  const bool takes_all = kind == periods || kind == differences;
  std::vector<bool> chosen(master_.block_count(), takes_all);
  for (int i = 0; !takes_all && i < reach; ++i) chosen[draw(master_.block_count())] = true;

  std::vector<bool> free(plan_.size());
  for (int lane = 0; lane < count_of(plan_); lane += horizon) {
    if (!chosen[master_.decisions[lane].block]) continue;
    for (int decision = lane + first; decision < lane + first + length; ++decision) {
      free[decision] = kind != differences || std::abs(guide[decision] - plan_[decision]) > 0.01;
    }
  }
  return free;
}

// Setting a few decisions free again takes far fewer pivots than fixing all the others.
void Neighbourhoods::hold_best_plan() {
  if (std::exchange(improvements_, search_.improvements()) == search_.improvements()) return;
  plan_ = decisions_of(search_.problem, search_.best()->plan);
  if (held_.fixes.empty()) held_ = root_.snapshot();
  held_.bound = root_.bound();
  for (int decision = 0; decision < count_of(plan_); ++decision) {
    if (master_.decisions[decision].first == Fix::free)
      held_.fixes[decision] = plan_[decision] ? Fix::on : Fix::off;
  }
  Relaxation relaxation = root_;
  relaxation.restore(held_);
  relaxation.solve(infinity);
  held_ = relaxation.snapshot();
  held_.bound = root_.bound();
}

// Returns whether the tree got to its end.
bool Neighbourhoods::search_below(const Relaxation::Snapshot& node, int most_nodes) {
  Relaxation relaxation = root_;
  relaxation.restore(node);
  relaxation.solve(search_.cutoff());
  Tree tree(grove_, branching_, std::move(relaxation), Tree::Purpose::explore);
  while (most_nodes > 0 && !search_.watch.expired() && tree.step()) --most_nodes;
  return most_nodes > 0;
}

void Neighbourhoods::adopt(const std::vector<bool>& other, Window stretch) {
  hold_best_plan();
  Relaxation::Snapshot node = held_;
  for (int decision = 0; decision < count_of(plan_); ++decision) {
    if (!stretch.has(master_.period_of(decision)) || other[decision] == plan_[decision]) continue;
    node.fixes[decision] = other[decision] ? Fix::on : Fix::off;
  }
  search_below(node, 10);
}

void Neighbourhoods::complete(std::span<const Fix> values) {
  Relaxation relaxation = root_;
  for (int decision = 0; decision < count_of(values); ++decision) {
    if (values[decision] != Fix::free && relaxation.fixes()[decision] == Fix::free)
      relaxation.fix(decision, values[decision]);
  }
  if (relaxation.solve(search_.cutoff())) dive(grove_, std::move(relaxation));
}

void Neighbourhoods::explore(Kind kind, const Series& guide, Window focus) {
  hold_best_plan();
  const std::vector<bool> free = choose_free(kind, guide, focus);
  Relaxation::Snapshot start_node = held_;
  for (int decision = 0; decision < count_of(free); ++decision) {
    if (free[decision]) start_node.fixes[decision] = root_.fixes()[decision];
  }
  const bool ended = search_below(start_node, 40);
  const double widest =
      kind == patch || kind == blocks ? 2 * master_.block_count() : master_.periods;
  reaches_[kind] = std::max(1.0, std::min(widest, reaches_[kind] * (ended ? 1.05 : 0.85)));
}

bool Neighbourhoods::improve(const Series& guide, Window focus) {
  const std::int64_t start = master_.work;
  const double before = search_.objective();
  const auto kind = static_cast<Kind>(shares_.most_due());
  if (kind == reshuffle) {
    master_.work += reshuffler_.improve(root_.prices());
  } else {
    explore(kind, guide, focus);
  }
  shares_.record(kind, before - search_.objective(), static_cast<double>(master_.work - start));
  return search_.objective() < before;
}

}  // namespace lotmaint
