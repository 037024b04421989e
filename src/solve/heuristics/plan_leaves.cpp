#include "solve/heuristics/plan_leaves.hpp"

#include <cmath>
#include <utility>

#include "solve/lots/whole_lots.hpp"

namespace lotmaint {

Lots rounded_lots(const Problem& problem, Lots lots) {
  for (const Product& product : problem.instance.products) {
    if (!product.lot_multiple && !problem.instance.whole_units) continue;
    const double step = product.lot_multiple.value_or(1);
    double wanted = 0;
    double made = 0;
    for (int t = 0; t < problem.periods; ++t) {
      for (const int r : product.routes) {
        wanted += lots[r][t] / step;
        lots[r][t] = step * (std::round(wanted) - made);
        made = std::round(wanted);
      }
    }
  }
  return lots;
}

PlanLeaves::PlanLeaves(Search& search, Master& master, SolveActions solve_actions)
    : search_(search),
      master_(master),
      replanner_(search),
      solve_actions_(std::move(solve_actions)) {}

void PlanLeaves::offer(const Relaxation& node, const Series& levels) {
  const Problem& problem = search_.problem;
  Actions actions = actions_at(problem, levels);
  const Lots lots = lots_at(problem, node.amounts());
  // Its own lots are often whole already. Fractional lots are worked out anew, to shed the nudge.
  if (problem.instance.whole_units || problem.products == 0) {
    search_.offer({actions, rounded_lots(problem, lots)});
  }
  if (node.bound() >= search_.cutoff() || problem.products == 0) return;
  if (problem.lot_method == LotMethod::levels) {
    replanner_.offer_near(actions, lots, search_.watch);
    master_.work += replanner_.take_work();
  } else if (const auto frame = frame_of(problem, std::move(actions), setups_at(problem, levels))) {
    offer_lots_for(search_, *frame, search_.watch);
    // The bound counts the allowance, so only a plan that takes it too may meet it.
    if (search_.is_just_short(node.bound()) && !problem.instance.whole_units)
      settle_by_flow(search_, *frame, search_.watch);
  }
}

double PlanLeaves::settle(const Relaxation& node, const Series& levels) {
  const Problem& problem = search_.problem;
  const auto frame = frame_of(problem, actions_at(problem, levels), setups_at(problem, levels));
  if (!frame) return infinity;
  if (problem.products == 0) return search_.offer({frame->actions, {}});
  if (!problem.is_exact()) {
    const auto [known, is_new] = solved_.try_emplace(frame->actions);
    if (is_new) known->second = solve_actions_(frame->actions);
    return known->second;
  }
  if (problem.lot_method == LotMethod::levels) {
    offer(node, levels);
    if (node.bound() < search_.cutoff())
      replanner_.offer_within(frame->actions, lots_at(problem, node.amounts()), search_.watch);
    return node.bound();
  }
  if (problem.lot_method == LotMethod::flow) return settle_by_flow(search_, *frame, search_.watch);
  const std::int64_t before = search_.nodes;
  const double bound = solve_whole_lots(search_, *frame);
  master_.work += 20 * (search_.nodes - before) * master_.decision_count();
  return bound;
}

}  // namespace lotmaint
