#include "solve/milp/milp_engine.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/heuristics/plan_leaves.hpp"
#include "solve/lots/lots.hpp"
#include "solve/milp/formulation.hpp"
#include "solve/milp/glpk.hpp"
#include "solve/presolve/graphs.hpp"

namespace lotmaint {
namespace {

using milp::Formulation;
using BoundListener = std::function<void(double bound)>;

// Takes GLPK's whole-numbered decisions, and works the lots out exactly.
void offer_solution(Search& search, const Formulation& form, const Series& values) {
  const Problem& problem = search.problem;
  Series levels;
  for (const int variable : form.decisions) levels.push_back(std::round(values[variable]));
  const auto frame = frame_of(problem, actions_at(problem, levels), setups_at(problem, levels));
  if (!frame) return;
  // The lots must be worked out even if time has just run out, or the plan would be lost.
  Watch unlimited(infinity);
  if (problem.lot_method == LotMethod::flow) {
    offer_lots_for(search, *frame, unlimited);
    if (!problem.instance.whole_units) settle_by_flow(search, *frame, unlimited);
    return;
  }
  if (problem.lot_method == LotMethod::levels) {
    Series amounts;
    for (int i = 0; i < count_of(form.lots); ++i)
      amounts.push_back(levels[i] * std::max(0.0, values[form.lots[i]]));
    const Lots lots = rounded_lots(problem, lots_at(problem, amounts));
    if (!problem.instance.whole_units || search.offer({frame->actions, lots}) == infinity) {
      Replanner(search).offer_near(frame->actions, lots, unlimited);
    }
    return;
  }
  Lots lots = problem.no_lots();
  for (int c = 0; c < count_of(problem.classes); ++c) {
    Series units;
    for (const int variable : form.units[c]) units.push_back(std::round(values[variable]));
    if (!flow_whole_lots(problem, frame->setups, problem.classes[c], units, unlimited, lots))
      return;
  }
  search.offer({frame->actions, lots});
}

// Whether the quantities lie close enough together for GLPK's tolerances. Otherwise it has been
// seen to call a feasible model infeasible, so its plans count and its bounds do not.
bool glpk_can_prove(const Problem& problem) {
  constexpr double widest_range = 1e6;
  double smallest = 1;
  double largest = 1;
  for (const Route& route : problem.instance.routes) {
    const double use = route.capacity_use;
    for (const double demand : problem.net_demand[route.product]) {
      if (demand > 0) smallest = std::min({smallest, use, demand, use * demand});
      largest = std::max({largest, use, demand, use * demand});
    }
  }
  return largest <= widest_range * smallest;
}

// Runs GLPK once. `on_bound` hears the bounds as they rise.
double run_once(Search& search, const Formulation& form, const BoundListener& on_bound) {
  double bound = 0;
  const milp::GlpkListener listener{
      .on_solution = [&](const Series& values) { offer_solution(search, form, values); },
      .on_bound =
          [&](double raised) {
            bound = std::max(bound, raised);
            on_bound(bound);
            return bound >= search.cutoff();
          }};
  search.nodes += run_glpk(form.model, listener, search.watch).nodes;
  return bound;
}

// GLPK resolves costs to about 1e-10 of the largest. So costs far above the best plan's are cut,
// which can only lower a bound, and a bound counts only if none is left so far above. One that does
// not count is heard as 0.
double run(Search& search, Formulation form, const BoundListener& on_bound) {
  // A small weight on maintenance magnifies any error in what is learnt about it.
  const double weight = search.goal.maintenance_weight;
  const double trusted_up_to = weight > 0 ? std::min(100.0, 1000 * weight) : 100;
  const double cut_above = std::max(2.0, trusted_up_to / 5);
  const bool trusted = glpk_can_prove(search.problem);
  for (;;) {
    double largest = 0;
    for (milp::Variable& variable : form.model.variables) {
      variable.cost = std::min(variable.cost, cut_above * search.objective());
      largest = std::max(largest, variable.cost);
    }
    const auto counted = [&](double bound) {
      return trusted && largest <= trusted_up_to * std::min(bound, search.objective()) ? bound : 0;
    };
    const double bound =
        counted(run_once(search, form, [&](double raised) { on_bound(counted(raised)); }));
    const bool can_cut_more = largest > cut_above * search.objective();
    if (bound > 0 || !trusted || !can_cut_more || search.watch.expired()) return bound;
  }
}

}  // namespace

void solve_with_glpk(Search& search) {
  Formulation form = milp::formulate(search.problem, search.affordable_graphs(),
                                     search.goal.maintenance_weight, Fill::allowance);
  run(search, std::move(form), [&](double raised) { search.raise_foreign_bound(raised); });
}

double solve_actions_with_glpk(Search& search, const Actions& actions) {
  const Problem& problem = search.problem;
  if (!problem.admits(actions)) return infinity;
  return run(search,
             milp::formulate(problem, given_paths(problem, actions), search.goal.maintenance_weight,
                             Fill::allowance),
             [](double /*bound*/) {});
}

}  // namespace lotmaint
