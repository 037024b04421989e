#include "solve/price_engine.hpp"

#include <algorithm>
#include <memory>
#include <optional>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/heuristics/turns.hpp"
#include "solve/heuristics/warm_up.hpp"

namespace lotmaint {
namespace {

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

Master master_for(Search& search, const std::vector<bool>& by_levels) {
  Master master = assemble(search.problem, search.goal.maintenance_weight, by_levels);
  if (by_levels.empty()) warm_up(master, search);
  return master;
}

// One choice of blocks, with its solved root and its tree.
class Engine {
 public:
  Engine(Search& search, const Options& options, const std::vector<bool>& by_levels)
      : master(master_for(search, by_levels)),
        leaves(search, master,
               [&](const Actions& actions) { return solve_actions(search, actions, options); }),
        grove{search, master, leaves, node_memory(search.problem, options)},
        root(master, search.watch) {
    if (options.debug_solution != nullptr) {
      master.witness = witness_of(search.problem, master, *options.debug_solution,
                                  search.goal.maintenance_weight);
    }
    if (!search.is_over()) root.solve(search.cutoff());
  }

  Tree& tree() {
    if (!tree_) tree_.emplace(grove, branching_.emplace(master, root), root, Tree::Purpose::prove);
    return *tree_;
  }

  Master master;
  PlanLeaves leaves;
  const Grove grove;
  Relaxation root;

 private:
  std::optional<Branching> branching_;
  std::optional<Tree> tree_;
};

// Those with a lot in the root that its machine could never make on one setup.
std::vector<bool> oversized_products(const Problem& problem, const Relaxation& root) {
  const Series levels = root.levels();
  const Series amounts = root.amounts();
  std::vector<bool> oversized(problem.products);
  for (int r = 0; r < problem.routes; ++r) {
    const Route& route = problem.instance.routes[r];
    for (int t = 0, decision = r * problem.periods; t < problem.periods; ++t, ++decision) {
      const double room = problem.most_capacity[problem.bin(route.machine, t)] -
                          problem.instance.setup_load(route, t);
      if (amounts[decision] * route.capacity_use > 1.02 * levels[decision] * room + integrality)
        oversized[route.product] = true;
    }
  }
  return oversized;
}

// Blocks of levels are about ten times as slow. They take over the proof where the tree has met
// many leaves whose lots are not whole, or where their root alone closes most of what the tree has
// left.
std::unique_ptr<Engine> tighter_engine(Search& search, const Options& options, Engine& quick) {
  const Problem& problem = search.problem;
  const bool lots_matter = !problem.lots_round_themselves && quick.leaves.settled() > 20;
  const std::vector<bool> by_levels =
      lots_matter ? std::vector(problem.products, true) : oversized_products(problem, quick.root);
  if (std::count(by_levels.begin(), by_levels.end(), true) == 0) return nullptr;
  auto tight = std::make_unique<Engine>(search, options, by_levels);
  const bool pays =
      search.objective() - tight->root.bound() < 0.42 * (search.objective() - search.bound());
  search.raise_bound(tight->root.bound());
  return lots_matter || pays ? std::move(tight) : nullptr;
}

}  // namespace

void solve_with_branch_and_price(Search& search, const Options& options) {
  Engine quick(search, options, {});
  search.raise_bound(quick.root.bound());
  // On a large plant, a dive takes longer than the neighbourhoods, and ends worse.
  const bool dives =
      !search.best() || quick.master.first_prices.empty() || quick.master.decision_count() < 1500;
  if (dives && !search.is_over()) dive(quick.grove, quick.root);
  if (search.is_over()) return;

  std::unique_ptr<Engine> tight;
  bool may_tighten = search.problem.lot_method != LotMethod::levels;
  Engine* prover = &quick;
  const auto work = [&] { return quick.master.work + (tight ? tight->master.work : 0); };
  std::optional<Neighbourhoods> neighbourhoods;
  Turns turns(search.problem.periods, work());
  const std::int64_t tighten_at = 3 * work() + 3'000'000;
  for (bool more = true; more && !search.is_over();) {
    if (turns.neighbourhood_is_due(work()) && search.best()) {
      if (!neighbourhoods) neighbourhoods.emplace(search, quick.grove, quick.root);
      const std::int64_t start = work();
      const bool improved = neighbourhoods->improve(prover->tree().levels());
      const double root = prover->root.bound();
      turns.record(start, work(), improved, (search.bound() - root) / (search.objective() - root));
    }
    if (may_tighten && work() > tighten_at && search.best()) {
      may_tighten = false;
      tight = tighter_engine(search, options, quick);
      if (tight) prover = tight.get();
    }
    if (turns.neighbourhood_is_due(work()) && search.best()) continue;
    more = prover->tree().step();
    search.raise_bound(prover->tree().bound());
  }
}

}  // namespace lotmaint
