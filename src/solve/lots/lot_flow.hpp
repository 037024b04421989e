// The cheapest lots for fixed setups and capacities: a minimum-cost flow.
#pragma once

#include <array>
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

// More room, at a cost for each unit of it.
struct Extra {
  double room = 0;
  double cost = 0;
};

// Room is counted in multiples of `unit`. So lots are whole where the room is whole and the unit
// is each product's capacity use.
struct Room {
  Series shared;
  std::vector<Claim> claims;
  double unit = 1;
  std::vector<std::array<Extra, 2>> extras;  // By bin, the cheaper first. Empty for none.
};

// Fills in the claimants' lots, and returns their unit, holding and backorder costs, without the
// extras. Returns infinity if demand cannot be met, or time runs out.
double flow_lots(const Problem& problem, const Setups& setups, Room room, Watch& watch, Lots& lots);

// Whole lots for one class, with at most `units` of them in each bin.
bool flow_whole_lots(const Problem& problem, const Setups& setups, const UseClass& group,
                     Series units, Watch& watch, Lots& lots);

}  // namespace lotmaint
