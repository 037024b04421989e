#include "solve/heuristics/neighbourhoods.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/blocks/decisions.hpp"

namespace lotmaint {

Neighbourhoods::Neighbourhoods(Search& search, const Grove& grove, const Relaxation& root)
    : search_(search),
      grove_(grove),
      master_(grove.master),
      root_(root),
      branching_(master_, root) {}

std::vector<bool> Neighbourhoods::choose_free(Kind kind, const std::vector<bool>& plan,
                                              const Series& guide) {
  const int horizon = master_.periods;
  const int reach = static_cast<int>(reach_[kind]);
  const int length = std::min(horizon, kind == products ? 26 : reach);
  // Windows may hang over the ends, or the first and last periods would seldom be free.
  const int first = std::clamp(draw(horizon + length / 2) - length * 3 / 4, 0, horizon - length);

  std::vector<bool> chosen(master_.block_count(), kind != products);
  for (int i = 0; kind == products && i < reach; ++i) chosen[draw(master_.block_count())] = true;

  std::vector<bool> free(plan.size());
  for (int lane = 0; lane < master_.decision_count(); lane += horizon) {
    if (!chosen[master_.decisions[lane].block]) continue;
    for (int decision = lane + first; decision < lane + first + length; ++decision) {
      free[decision] = kind != differences || std::abs(guide[decision] - plan[decision]) > 0.01;
    }
  }
  return free;
}

bool Neighbourhoods::improve(const Series& guide) {
  auto kind = static_cast<Kind>(turn_++ % kinds);
  const std::vector<bool> plan = decisions_of(search_.problem, search_.best()->plan);
  const std::vector<bool> free = choose_free(kind, plan, guide);
  Relaxation relaxation = root_;
  for (int decision = 0; decision < master_.decision_count(); ++decision) {
    if (free[decision] || root_.fixes()[decision] != Fix::free) continue;
    relaxation.fix(decision, plan[decision] ? Fix::on : Fix::off);
  }
  relaxation.solve(search_.cutoff());

  const int before = search_.improvements();
  Tree tree(grove_, branching_, std::move(relaxation), Tree::Purpose::explore);
  int nodes_left = 150;
  while (nodes_left > 0 && !search_.watch.expired() && tree.step()) --nodes_left;
  const double widest = kind == products ? 2 * master_.block_count() : master_.periods;
  reach_[kind] = std::max(2.0, std::min(widest, reach_[kind] * (nodes_left > 0 ? 1.1 : 0.85)));
  return search_.improvements() > before;
}

}  // namespace lotmaint
