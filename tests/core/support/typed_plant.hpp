// Random plants with every rule, and the decimals that people type. Demand often just fills a
// capacity, or the opening stock just covers it. All that can be referred to has a name.
#pragma once

#include <nlohmann/json.hpp>

#include "support/dice.hpp"

namespace lotmaint::testing {

using Json = nlohmann::json;

// Both ends of each range are included.
struct PlantShape {
  std::array<int, 2> periods;
  std::array<int, 2> components;  // Of the first machine. With none, it is one unit.
  std::array<int, 2> services;    // Of that machine's units together.
};

Json typed_plant(Dice& dice, const PlantShape& shape);

}  // namespace lotmaint::testing
