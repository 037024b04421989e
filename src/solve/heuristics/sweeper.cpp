#include "solve/heuristics/sweeper.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/excerpt.hpp"
#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/heuristics/warm_up.hpp"

namespace lotmaint {
namespace {

constexpr int least_rows = 70;
constexpr double least_length = 7;
constexpr double most_length = 16;
constexpr std::size_t node_memory = std::size_t{16} << 20U;

struct Outcome {
  std::int64_t work = 0;
  bool ended = false;
};

// A dive, and then a tree and neighbourhoods in turn, for four times the work in all.
Outcome search_briefly(Search& search) {
  Master master = assemble(search.problem, search.goal.maintenance_weight);
  warm_up(master, search);
  PlanLeaves leaves(search, master);
  const Grove grove{search, master, leaves, node_memory};
  Relaxation root(master, search.watch);
  if (!root.solve(search.cutoff())) return {master.work, true};
  dive(grove, root);

  const std::int64_t enough = 4 * master.work;
  Neighbourhoods neighbourhoods(search, grove, root);
  Branching branching(master, root);
  Tree tree(grove, branching, root, Tree::Purpose::explore);
  for (std::int64_t tree_ahead = 0; master.work < enough && !search.watch.expired();) {
    const std::int64_t start = master.work;
    if (tree_ahead > 0) {
      neighbourhoods.improve(tree.levels(), {0, master.periods});
      tree_ahead -= 1 + master.work - start;
    } else {
      if (!tree.step()) return {master.work, true};
      tree_ahead += master.work - start;
    }
  }
  return {master.work, false};
}

}  // namespace

bool Sweeper::is_promising() const {
  const bool suits = search_.problem.products > 0 && master_.row_count() >= least_rows &&
                     master_.periods >= 3 * least_length;
  return suits && (barren_periods_ < master_.periods || improvements_ != search_.improvements());
}

// The windows overlap, and each pass has its cuts elsewhere.
Window Sweeper::next_window() {
  const int length = static_cast<int>(length_);
  const Window window{std::min(next_, master_.periods - length), length};
  int stride = 7 * length / 10;
  if (window.first == 0) stride -= 3 * passes_++ % stride;
  next_ = window.end() == master_.periods ? 0 : window.first + stride;
  barren_periods_ += stride;
  return window;
}

void Sweeper::improve() {
  if (std::exchange(improvements_, search_.improvements()) != search_.improvements())
    barren_periods_ = 0;
  const Problem& whole = search_.problem;
  const Window window = next_window();
  const Excerpt excerpt = excerpt_of(whole, *search_.best(), window);
  const Problem problem(excerpt.instance, excerpt.scope, whole.shortcuts);
  const double gap = (search_.objective() - search_.bound()) * window.length / whole.periods;
  Search search(problem, {search_.goal.maintenance_weight, {.absolute = 0.02 * gap}},
                search_.watch);
  master_.work += std::int64_t{10} * whole.routes * whole.periods;
  const double before = search.offer(excerpt.plan);
  // Only rounding could make it refuse its own stretch.
  if (!search.best()) return;

  const auto [work, ended] = search_briefly(search);
  master_.work += work;
  search_.nodes += search.nodes;
  length_ = std::clamp(length_ * (ended ? 1.15 : 0.97), least_length,
                       std::min(most_length, whole.periods / 2.0));
  if (search.objective() < before) {
    search_.offer(spliced(search_.best()->plan, search.best()->plan, window.first));
  }
}

}  // namespace lotmaint
