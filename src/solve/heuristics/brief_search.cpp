#include "solve/heuristics/brief_search.hpp"

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/dive.hpp"
#include "solve/heuristics/neighbourhoods.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/heuristics/warm_up.hpp"

namespace lotmaint {

BriefSearch search_briefly(Search& search) {
  constexpr std::size_t node_memory = std::size_t{16} << 20U;
  Master master = assemble(search.problem, search.goal.maintenance_weight);
  warm_up(master, search);
  PlanLeaves leaves(search, master);
  const Grove grove{search, master, leaves, node_memory};
  Relaxation root(master, search.watch);
  const bool is_open = root.solve(search.cutoff());
  const Series prices(root.bound_prices().begin(), root.bound_prices().end());
  if (!is_open) return {master.work, true, prices};
  dive(grove, root);

  const std::int64_t enough = 4 * master.work;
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
