#include "solve/heuristics/plan_leaves.hpp"

#include <cmath>
#include <utility>

#include "solve/lots/whole_lots.hpp"

namespace lotmaint {
namespace {

// Rounding each product's running total keeps each demand covered.
Lots rounded(const Problem& problem, Lots lots) {
  for (const Product& product : problem.instance.products) {
    double wanted = 0;
    double made = 0;
    for (int t = 0; t < problem.periods; ++t) {
      for (const int r : product.routes) {
        wanted += lots[r][t];
        lots[r][t] = std::round(wanted) - made;
        made += lots[r][t];
      }
    }
  }
  return lots;
}

}  // namespace

void PlanLeaves::offer(const Relaxation& node, const Series& levels) {
  const Problem& problem = search_.problem;
  Actions actions = actions_at(problem, levels);
  // Its own lots are often whole already. Fractional lots need the flow, to shed the nudge.
  if (problem.instance.whole_units) {
    search_.offer({actions, rounded(problem, lots_at(problem, node.amounts()))});
  }
  if (node.bound() >= search_.cutoff()) return;
  if (const auto frame = frame_of(problem, std::move(actions), setups_at(problem, levels))) {
    offer_lots_for(search_, *frame, search_.watch);
  }
}

double PlanLeaves::settle(const Relaxation& /*node*/, const Series& levels) {
  const Problem& problem = search_.problem;
  const auto frame = frame_of(problem, actions_at(problem, levels), setups_at(problem, levels));
  if (!frame) return infinity;
  return problem.lot_method == LotMethod::flow ? offer_lots_for(search_, *frame, search_.watch)
                                               : solve_whole_lots(search_, *frame);
}

}  // namespace lotmaint
