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

  void raise_bound(double bound) { bound_ = std::max(bound_, bound); }
  // Forgets a bound that a plan has shown to be wrong.
  void reset_bound(double bound) { bound_ = bound; }
  double bound() const { return std::min(bound_, objective()); }

  // With no plan, this proves that there is none.
  bool proved() const { return bound_ >= cutoff(); }
  bool is_over() const { return proved() || watch.expired(); }

  // Without the runs that alone cost more than the best plan. A worn-out machine's can cost 1e30,
  // which a general solver's tolerances cannot bear.
  std::vector<RunGraph> affordable_graphs() const;

  const Problem& problem;
  const Goal goal;

 private:
  std::optional<Evaluation> best_;
  int improvements_ = 0;
  double bound_ = 0;
};

}  // namespace lotmaint
