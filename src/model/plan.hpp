// The decisions. All else follows from them, through evaluate.hpp.
#pragma once

#include <cstdint>
#include <vector>

#include "model/series.hpp"

namespace lotmaint {

// What is done to a unit at the start of a period.
using Action = std::uint8_t;
constexpr Action no_action = 0;
constexpr Action full_pm = 1;
constexpr Action first_service = 2;

using Schedule = std::vector<Action>;   // One unit's, by period.
using Actions = std::vector<Schedule>;  // By unit.
using Lots = std::vector<Series>;       // By route, then period.

// A lot on a machine that the product has no route to.
struct StrayLot {
  int product = 0;
  int machine = 0;
  int t = 0;
};

struct Plan {
  Actions actions;
  Lots lots;
  std::vector<StrayLot> strays;
};

inline int pm_count(const Schedule& schedule) {
  return static_cast<int>(std::count(schedule.begin(), schedule.end(), full_pm));
}

}  // namespace lotmaint
