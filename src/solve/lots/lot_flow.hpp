// The cheapest lots for fixed setups and capacities: a minimum-cost flow.
#pragma once

#include <utility>
#include <vector>

#include "solve/blocks/decisions.hpp"
#include "solve/common/watch.hpp"

namespace lotmaint {

// Some products' claim on the room, by bin: what is theirs alone, and how much of the shared room
// they may take besides.
struct Claim {
  std::vector<int> products;
  Series reserved;
  Series most_shared;

  // With nothing reserved, and no limit.
  Claim(std::vector<int> claimants, int bins)
      : products(std::move(claimants)), reserved(bins), most_shared(bins, infinity) {}
};

// Room is counted in multiples of `unit`. So lots are whole where the room is whole and the unit
// is each product's capacity use.
struct Room {
  Series shared;
  std::vector<Claim> claims;
  double unit = 1;
};

// Fills in the claimants' lots, and returns their unit, holding and backorder costs. Returns
// infinity if demand cannot be met, or time runs out.
double flow_lots(const Problem& problem, const Setups& setups, Room room, Watch& watch, Lots& lots);

// Whole lots for one class, with at most `units` of them in each bin.
bool flow_whole_lots(const Problem& problem, const Setups& setups, const UseClass& group,
                     Series units, Watch& watch, Lots& lots);

}  // namespace lotmaint
