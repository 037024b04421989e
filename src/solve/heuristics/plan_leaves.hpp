// From a relaxation to plans.
#pragma once

#include "solve/search/search.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class PlanLeaves final : public Leaves {
 public:
  explicit PlanLeaves(Search& search) : search_(search) {}

  // The actions must be whole. Fractional setups are rounded up.
  void offer(const Relaxation& node, const Series& levels) override;

  // Only the lots are left: a flow, or a search over flows.
  double settle(const Relaxation& node, const Series& levels) override;

 private:
  Search& search_;
};

}  // namespace lotmaint
