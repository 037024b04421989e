#include "solve/price_engine.hpp"

#include <algorithm>
#include <optional>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/heuristics/plan_leaves.hpp"

namespace lotmaint {
namespace {

// The tree and the neighbourhoods take turns, by work done and never by the clock. Each failure to
// improve the plan gives the tree a longer turn.
class Turns {
 public:
  explicit Turns(const Master& master) : master_(master), next_(master.work + head_start) {}

  bool neighbourhood_is_due() const { return master_.work >= next_; }

  void record(std::int64_t work, bool improved) {
    // A long horizon has more neighbourhoods to try before failures mean anything.
    const double growth = 1 + 6.0 / master_.periods;
    tree_share_ = improved ? least_share : std::min(most_share, tree_share_ * growth);
    next_ = master_.work + static_cast<std::int64_t>(tree_share_ * static_cast<double>(work));
  }

 private:
  static constexpr std::int64_t head_start = 1'000'000;  // Small instances end within it.
  static constexpr double least_share = 0.3;
  static constexpr double most_share = 8;

  const Master& master_;
  std::int64_t next_;
  double tree_share_ = 1;
};

// The graphs come out of the same memory.
std::size_t node_memory(const Problem& problem, const Options& options) {
  std::size_t graphs = 0;
  for (const RunGraph& graph : problem.graphs) graphs += 2 * sizeof(Run) * graph.runs.size();
  return options.node_memory - std::min(graphs, options.node_memory * 3 / 4);
}

// A search of its own, whose graphs are just these actions and so are exact.
double solve_actions(Search& outer, const Actions& actions, Options options) {
  const Problem problem(outer.problem.instance, {.given = actions}, options.shortcuts);
  Search search(problem, outer.goal, outer.watch);
  if (outer.best()) search.improve(outer.objective());
  options.node_memory /= 4;
  solve_with_branch_and_price(search, options);
  outer.nodes += search.nodes;
  if (search.best()) outer.offer(search.best()->plan);
  return search.proved() && search.objective() == infinity ? infinity : search.bound();
}

}  // namespace

void solve_with_branch_and_price(Search& search, const Options& options) {
  const double weight = search.goal.maintenance_weight;
  Master master = assemble(search.problem, weight);
  if (options.debug_solution != nullptr) {
    master.witness = witness_of(search.problem, master, *options.debug_solution, weight);
  }
  PlanLeaves leaves(search, master, [&](const Actions& actions) {
    return solve_actions(search, actions, options);
  });
  const Grove grove{search, master, leaves, node_memory(search.problem, options)};
  Relaxation root(master, search.watch);
  root.solve(search.cutoff());
  search.raise_bound(root.bound());
  if (!search.is_over()) dive(grove, root);
  if (search.is_over()) return;

  Branching branching(master, root);
  Tree tree(grove, branching, root, Tree::Purpose::prove);
  std::optional<Neighbourhoods> neighbourhoods;
  Turns turns(master);
  for (bool more = true; more && !search.is_over();) {
    if (turns.neighbourhood_is_due() && search.best()) {
      if (!neighbourhoods) neighbourhoods.emplace(search, grove, root);
      const std::int64_t start = master.work;
      const bool improved = neighbourhoods->improve(tree.levels());
      turns.record(master.work - start, improved);
    }
    more = tree.step();
    search.raise_bound(tree.bound());
  }
}

}  // namespace lotmaint
