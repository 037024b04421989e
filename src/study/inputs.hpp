// The inputs of an instance that a sweep can vary.
#pragma once

#include <optional>
#include <span>

#include "model/instance.hpp"

namespace lotmaint {

struct Variation {
  const Input* input = nullptr;
  std::optional<int> product;  // Without it, all of them.
  bool by_factor = false;

  bool overlaps(const Variation& other) const {
    return input == other.input && (!product || !other.product || product == other.product);
  }
};

// The input's numbers in one of its owners.
struct Target {
  int index = 0;  // Of that machine, unit or product.
  std::span<double> numbers;
};
std::vector<Target> targets_of(Instance& instance, const Variation& variation);

// All the numbers that `vary` would change.
Series numbers_reached(Instance& instance, const Variation& variation);

// Sets them to `value`, or multiplies them by it. Whole units stay whole.
void vary(Instance& instance, const Variation& variation, double value);

// Their one value, if they are all the same.
std::optional<double> common_value(std::span<const double> numbers);

struct Extent {
  double from = 0;
  double to = 0;
};

// A range around the instance as it is, in which something is likely to happen.
Extent suggested_extent(const Instance& instance, const Variation& variation, double current);

}  // namespace lotmaint
