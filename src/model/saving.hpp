// What one cost saves against another.
#pragma once

#include <cmath>

#include "model/ledger.hpp"

namespace lotmaint {

struct Saving {
  double amount = 0;
  double share = 0;  // Of the other cost.
};

inline Saving saving(double cost, double other) {
  const double amount = other - cost;
  // Tied plans can differ in the last digits of their sums.
  if (std::abs(amount) <= rounding * other) return {};
  return {amount, other > 0 ? amount / other : 0};
}

}  // namespace lotmaint
