#include "solve/price_engine.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/heuristics/planner.hpp"
#include "solve/heuristics/rescheduler.hpp"
#include "solve/heuristics/sweeper.hpp"
#include "solve/heuristics/turns.hpp"
#include "solve/heuristics/warm_up.hpp"
#include "solve/heuristics/window_share.hpp"
#include "solve/stocks/stock_table.hpp"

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
  const Problem problem(outer.problem.instance, {.given = actions}, options.shortcuts,
                        options.forced);
  Search search(problem, outer.goal, outer.watch);
  search.outer = &outer;
  if (outer.best()) search.improve(outer.objective());
  options.node_memory /= 4;
  solve_with_branch_and_price(search, options);
  outer.nodes += search.nodes;
  outer.taken.add(search.taken);
  // The outer search must hear of a fault.
  if (search.is_refuted()) outer.raise_bound(infinity);
  return search.proved() && search.objective() == infinity ? infinity : search.bound();
}

Master master_for(Search& search, const std::vector<bool>& by_levels) {
  Master master = assemble(search.problem, search.goal.maintenance_weight, by_levels);
  if (by_levels.empty()) warm_up(master, search);
  search.taken.level_blocks |= !by_levels.empty() && search.problem.lot_method != LotMethod::levels;
  return master;
}

// One choice of blocks, with its solved root and its tree.
class Engine {
 public:
  Engine(Search& search, const Options& options, Master blocks)
      : master(std::move(blocks)),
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

  Series prices() {
    root.price_afresh();
    return {root.bound_prices().begin(), root.bound_prices().end()};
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

// The trees that seek the proof. Blocks of levels are tighter and about ten times as slow. Their
// root is solved early, and their tree takes over later if that root alone closes most of what the
// quick tree has left. Where whole lots are the trouble, either may be far better, so both trees go
// on with equal work.
class Provers {
 public:
  Provers(Search& search, const Options& options, Engine& quick)
      : search_(search),
        options_(options),
        quick_(quick),
        trial_at_(3 * work() + 500'000),
        choice_at_(3 * work() + 3'000'000) {}

  std::int64_t work() const {
    return quick_.master.work + (sized_ ? sized_->master.work : 0) +
           (whole_ ? whole_->master.work : 0);
  }

  Engine& current() {
    const bool is_due = tight_ != nullptr && !tight_is_spent_ &&
                        (!both_go_on_ || tight_->master.work < quick_.master.work - head_start_);
    return is_due ? *tight_ : quick_;
  }

  // The quick one, until the best plan shows that the sizes of lots make most of its root's gap.
  Engine& for_windows() {
    cuts_sized_ |= sized_ && sizes_close(0.55, quick_.root.bound());
    return cuts_sized_ ? *sized_ : quick_;
  }

  Series prices() { return (sized_ ? *sized_ : quick_).prices(); }

  // Returns false when no node is left.
  bool step() {
    if (tight_ == nullptr && search_.problem.lot_method != LotMethod::levels) consider_levels();
    Tree& tree = current().tree();
    const bool more = tree.step();
    search_.raise_bound_up_to_best(tree.bound());
    if (more || !both_go_on_) return more;
    // A tree can end short of a proof, and then the other may still find one.
    both_go_on_ = false;
    tight_is_spent_ = &tree == &tight_->tree();
    return true;
  }

 private:
  // Whether the sized root closes this share of the gap over `bound`.
  bool sizes_close(double share, double bound) const {
    return sized_->root.bound() - bound > share * (search_.objective() - bound);
  }

  void consider_levels() {
    const Problem& problem = search_.problem;
    if (!problem.lots_round_themselves && problem.is_exact() &&
        quick_.tree().stubborn_nodes() > 60) {
      both_go_on_ = true;
      head_start_ = quick_.master.work;
      whole_ = std::make_unique<Engine>(search_, options_,
                                        master_for(search_, std::vector(problem.products, true)));
      tight_ = whole_.get();
    } else if (work() > trial_at_ && search_.best()) {
      trial_at_ = INT64_MAX;
      try_levels(oversized_products(problem, quick_.root));
    } else if (sized_ && work() > choice_at_) {
      choice_at_ = INT64_MAX;
      if (sizes_close(0.58, quick_.tree().bound())) tight_ = sized_.get();
    }
  }

  void try_levels(const std::vector<bool>& by_levels) {
    if (std::count(by_levels.begin(), by_levels.end(), true) == 0) return;
    sized_ = std::make_unique<Engine>(search_, options_, master_for(search_, by_levels));
    search_.raise_bound(sized_->root.bound());
  }

  Search& search_;
  const Options& options_;
  Engine& quick_;
  std::unique_ptr<Engine> sized_;  // With levels for the products whose lots are too large.
  std::unique_ptr<Engine> whole_;  // With levels for all.
  Engine* tight_ = nullptr;        // Whichever of the two has a tree.
  std::int64_t trial_at_;
  std::int64_t choice_at_;
  std::int64_t head_start_ = 0;
  bool cuts_sized_ = false;
  bool both_go_on_ = false;
  bool tight_is_spent_ = false;
};

// Shares the work after the root between better plans and better bounds.
class Scheduler {
 public:
  Scheduler(Search& search, const Options& options, Engine& quick, Rescheduler& rescheduler)
      : search_(search),
        options_(options),
        quick_(quick),
        provers_(search, options, quick),
        turns_(search.problem.periods, provers_.work()),
        sweeper_(search, quick.master),
        rescheduler_(rescheduler) {}

  // Returns false when no node is left.
  bool step() {
    const bool plan_is_due = turns_.neighbourhood_is_due(provers_.work());
    if (plan_is_due && search_.best()) {
      improve_plan();
    } else if (plan_is_due && rescheduler_.is_promising()) {
      seek_first_plan();
    } else if (windows_ && table_is_due()) {
      try_stock_table();
    } else if (windows_ && windows_->is_due()) {
      search_.watch.enter(Phase::windows);
      windows_->step();
    } else {
      return grow_tree();
    }
    return true;
  }

 private:
  enum Way { sweep, reschedule, plan, ways };

  void seek_first_plan() {
    search_.watch.enter(Phase::neighbourhoods);
    const std::int64_t start = provers_.work();
    quick_.master.work += rescheduler_.improve();
    turns_.record(start, provers_.work(), false, 0);
  }

  void improve_plan() {
    search_.watch.enter(Phase::neighbourhoods);
    const std::int64_t start = provers_.work();
    if (!planner_) {
      planner_.emplace(search_, quick_.grove, quick_.root);
      choose_windows();
    }
    const double before = search_.objective();
    const int way = shares_.most_due({sweeper_.is_promising(), rescheduler_.is_promising(), true});
    if (way == sweep) {
      sweeper_.improve();
    } else if (way == reschedule) {
      quick_.master.work += rescheduler_.improve();
    } else {
      planner_->improve(provers_.current().tree().levels());
    }
    shares_.record(way, before - search_.objective(), static_cast<double>(provers_.work() - start));
    const double root = provers_.current().root.bound();
    turns_.record(start, provers_.work(), search_.objective() < before,
                  (search_.bound() - root) / (search_.objective() - root));
  }

  void choose_windows() {
    Engine& engine = provers_.for_windows();
    if (std::exchange(cut_engine_, &engine) != &engine)
      windows_.emplace(search_, engine.grove, engine.root);
  }

  // First when easy instances have ended. Then again, when a better plan and tighter prices drop
  // far more states. It may take about as much work as has gone before.
  bool table_is_due() const { return provers_.work() > table_at_; }

  void try_stock_table() {
    constexpr std::int64_t last_try = 20'000'000;
    const auto most_work = static_cast<double>(table_at_);
    table_at_ = table_at_ < last_try ? 3 * table_at_ : INT64_MAX;
    if (!StockTable::suits(search_.problem)) return;
    search_.watch.enter(Phase::stock_table);
    StockTable(search_, provers_.prices(), options_.node_memory / 2).solve(most_work);
  }

  bool grow_tree() {
    search_.watch.enter(Phase::tree);
    const std::int64_t start = provers_.work();
    const bool more = provers_.step();
    if (!windows_) return more;
    choose_windows();
    windows_->match(provers_.work() - start, provers_.current().tree().bound());
    return more;
  }

  Search& search_;
  const Options& options_;
  Engine& quick_;
  Provers provers_;
  Turns turns_;
  Sweeper sweeper_;
  Rescheduler& rescheduler_;
  Shares shares_{ways, 0.9};
  std::optional<Planner> planner_;
  std::optional<WindowShare> windows_;
  Engine* cut_engine_ = nullptr;
  std::int64_t table_at_ = 3'000'000;
};

// As far as they go, where a test has asked for them. Otherwise the tree would end first.
void take_forced_paths(Search& search, const Options& options, Engine& engine) {
  if (options.forced.stock_table && StockTable::suits(search.problem))
    StockTable(search, engine.prices(), options.node_memory / 2).solve(infinity);
  if (!options.forced.windows) return;
  WindowShare windows(search, engine.grove, engine.root);
  while (!windows.is_over() && !search.is_over()) windows.step();
}

}  // namespace

void solve_with_branch_and_price(Search& search, const Options& options) {
  search.watch.enter(Phase::root);
  Rescheduler rescheduler(search);
  const std::vector by_levels(options.forced.level_blocks ? search.problem.products : 0, true);
  Master master = master_for(search, by_levels);
  // The root of a large plant's relaxed graphs takes seconds, and says little about its plans.
  if (!master.first_prices.empty() && search.best() && !search.is_over() &&
      rescheduler.is_promising()) {
    rescheduler.learn(master.first_prices);
    rescheduler.improve();
  }
  Engine quick(search, options, std::move(master));
  search.raise_bound(quick.root.bound());
  if (search.best() && !search.is_over()) take_forced_paths(search, options, quick);
  // On a large plant, a dive takes longer than the neighbourhoods, and ends worse.
  const bool dives =
      !search.best() || quick.master.first_prices.empty() || quick.master.decision_count() < 4000;
  if (dives && !search.is_over()) dive(quick.grove, quick.root);
  if (search.is_over()) return;

  rescheduler.learn(quick.root.bound_prices());
  Scheduler scheduler(search, options, quick, rescheduler);
  while (!search.is_over() && scheduler.step()) {
  }
}

}  // namespace lotmaint
