// From actions and setups to a plan.
#pragma once

#include <optional>

#include "solve/lots/lot_flow.hpp"
#include "solve/search/search.hpp"

namespace lotmaint {

// All of a plan but its lots.
struct Frame {
  Actions actions;
  Setups setups;
  double maintenance = 0;
  Series room;  // By bin, after the setups. Below 0 where they alone need overtime.
};

// Nothing if no plan may have these actions.
std::optional<Frame> frame_of(const Problem& problem, Actions actions, Setups setups);

Series units_made(const Problem& problem, const UseClass& group, const Lots& lots);  // By bin.

// Offers lots that use only the frame's setups. Under `LotMethod::flow` they are the cheapest that
// keep within the capacities. Otherwise they are a rounding of fractional lots.
void offer_lots_for(Search& search, const Frame& frame, Watch& watch);

// Under `LotMethod::flow`: offers the cheapest lots of all that the evaluator accepts, and returns
// a bound on the plans with these setups. It means nothing once the watch has expired.
double settle_by_flow(Search& search, const Frame& frame, Watch& watch);

// As `offer_lots_for`, for the setups of a plan, under these actions.
void offer_setups_of(Search& search, const Actions& actions, const Plan& plan);

}  // namespace lotmaint
