// From a relaxation to plans.
#pragma once

#include <functional>
#include <map>

#include "solve/lots/replan.hpp"
#include "solve/search/search.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class PlanLeaves final : public Leaves {
 public:
  // Offers the best plan with these actions, and returns a bound on it.
  using SolveActions = std::function<double(const Actions& actions)>;

  // Only a problem that is not exact needs `solve_actions`.
  PlanLeaves(Search& search, Master& master, SolveActions solve_actions = {});

  // The actions must be whole. Fractional setups are rounded up.
  void offer(const Relaxation& node, const Series& levels) override;

  double settle(const Relaxation& node, const Series& levels) override;

 private:
  Search& search_;
  Master& master_;
  Replanner replanner_;
  SolveActions solve_actions_;
  std::map<Actions, double> solved_;
};

// The lots, with each product's running total rounded to its steps. That keeps each demand covered.
Lots rounded_lots(const Problem& problem, Lots lots);

}  // namespace lotmaint
