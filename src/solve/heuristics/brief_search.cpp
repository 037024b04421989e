#include "solve/heuristics/brief_search.hpp"

#include <algorithm>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/heuristics/warm_up.hpp"

namespace lotmaint {

BriefSearch search_briefly(Search& search) {
  constexpr std::size_t node_memory = std::size_t{16} << 20U;
  constexpr std::int64_t most_work = 30'000'000;  // For the root, and again after the dive.
  Master master = assemble(search.problem, search.goal.maintenance_weight);
  warm_up(master, search);
  PlanLeaves leaves(search, master);
  const Grove grove{search, master, leaves, node_memory};
  Relaxation root(master, search.watch);
  master.most_work = master.work + most_work;
  const bool is_open = root.solve(search.cutoff());
  if (master.work >= master.most_work) {
    master.first_prices.resize(master.rows.size());
    return {master.work, false, master.first_prices};
  }
  master.most_work = INT64_MAX;
  const Series prices(root.bound_prices().begin(), root.bound_prices().end());
  if (!is_open) return {master.work, true, prices};
  dive(grove, root);

  const std::int64_t enough = master.work + std::min(3 * master.work, most_work);
  Neighbourhoods neighbourhoods(search, grove, root);
  Branching branching(master, root);
  Tree tree(grove, branching, root, Tree::Purpose::explore);
  for (std::int64_t tree_ahead = 0; master.work < enough && !search.watch.expired();) {
    const std::int64_t start = master.work;
    if (tree_ahead > 0 && search.best()) {
      neighbourhoods.improve(tree.levels(), {0, master.periods});
      tree_ahead -= 1 + master.work - start;
    } else {
      if (!tree.step()) return {master.work, true, prices};
      tree_ahead += master.work - start;
    }
  }
  return {master.work, false, prices};
}

}  // namespace lotmaint
