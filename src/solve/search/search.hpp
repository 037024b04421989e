// One minimisation, as every engine sees it: the problem, the best plan so far, and the bound.
// Engines offer decisions; only the evaluator says what they cost, and only the policy whether
// they count.
#pragma once

#include <optional>

#include "solve/common/incumbent.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

// Minimises production cost + maintenance_weight * maintenance cost.
struct Goal {
  double maintenance_weight = 1;
  Gap gap;

  double objective(const Cost& cost) const {
    return cost.production() + maintenance_weight * cost.maintenance();
  }
};

class Search : public Incumbent {
 public:
  Search(const Problem& to_solve, Goal to_reach, Watch& until);

  // Keeps the plan if it is allowed and the best so far. Returns its objective, or infinity.
  double offer(Plan plan);

  const std::optional<Evaluation>& best() const { return best_; }
  int improvements() const { return improvements_; }

  // The best plan as a user should get it: without the allowance on capacity, wherever that costs
  // too little to open the gap.
  Evaluation answer() const;

  // On every plan. One that passes a checked plan is a fault of ours, and then none of them counts.
  void raise_bound(double bound) { bound_ = std::max(bound_, bound); }
  // From a method that sets aside whatever cannot beat the best plan, and so may pass that plan.
  void raise_bound_up_to_best(double bound) { raise_bound(std::min(bound, objective())); }
  // One that rests on the instance alone, and not on presolve. It outlasts a fault in the others.
  void raise_plain_bound(double bound) { plain_bound_ = std::max(plain_bound_, bound); }
  // GLPK's, whose tolerances can mislead it. That is no fault of ours, so it is merely passed over.
  void raise_foreign_bound(double bound) { foreign_bound_ = std::max(foreign_bound_, bound); }

  double bound() const { return std::min(standing_bound(), objective()); }
  bool is_refuted() const { return passes_best(std::max(bound_, plain_bound_), tie_tolerance); }

  // With no plan, this proves that there is none.
  bool proved() const { return standing_bound() >= cutoff() && !is_refuted(); }
  bool is_over() const { return proved() || is_refuted() || watch.expired(); }

  // Without the runs that alone cost more than the best plan. A worn-out machine's can cost 1e30,
  // which a general solver's tolerances cannot bear.
  std::vector<RunGraph> affordable_graphs() const;

  const Problem& problem;
  const Goal goal;
  LargePaths taken;
  Search* outer = nullptr;  // One over the same instance, which gets each better plan at once.

 private:
  bool passes_best(double bound, double share) const {
    return best_ && bound > objective() * (1 + share) + cancellation * best_->cost.total();
  }
  double standing_bound() const;

  std::optional<Evaluation> best_;
  std::optional<Evaluation> exact_;  // The last best plan that kept within the capacities.
  int improvements_ = 0;
  double bound_ = 0;
  double plain_bound_ = 0;
  double foreign_bound_ = 0;
};

}  // namespace lotmaint
