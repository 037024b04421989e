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
  std::optional<int> machine;  // Likewise.
  std::optional<int> unit;

  bool overlaps(const Variation& other) const {
    const auto meet = [](std::optional<int> a, std::optional<int> b) { return !a || !b || a == b; };
    return input == other.input && meet(product, other.product) && meet(machine, other.machine) &&
           meet(unit, other.unit);
  }
};

// The input's numbers in one of its owners.
struct Target {
  Owner owner = Owner::instance;
  int index = 0;  // Of that machine, unit or product.
  int part = 0;   // Of the unit's service, or the product's route.
  std::span<double> numbers;
};
std::vector<Target> targets_of(Instance& instance, const Variation& variation);

bool is_whole(const Instance& instance, const Input& input);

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
