// An instance over a range of one input, or a grid of two.
#pragma once

#include <vector>

#include "solve/solve.hpp"
#include "study/inputs.hpp"

namespace lotmaint {

struct Axis {
  Variation variation;
  Series values;
};

// Both ends included.
Series evenly_spaced(Extent extent, int points);

// Points count from 0, and the first axis changes fastest.
struct Sweep {
  Instance base;
  std::vector<Axis> axes;
  std::vector<Policy> policies;  // The integrated one first.
  Options options;

  int point_count() const;
  Series values_at(int point) const;
  // Makes the changes of a point to `instance`, which has the inputs of `base`.
  void move_to(int point, Instance& instance) const;
  Instance instance_at(int point) const;
};

// Neighbouring points of a single axis at which one PM plan is best.
struct Stretch {
  int first = 0;
  int last = 0;
  Actions actions;  // Empty where there is no plan.
};

// Extends the last stretch by a point and its best plan, or starts another. `optimum` is that
// plan's total if it is proved, and then a mere tie with the last stretch's plan is no change.
// The stretches end for good at a missing point, or where a stop leaves a tie untested.
void add_point(std::vector<Stretch>& stretches, const Sweep& sweep, int point,
               const Actions& actions, std::optional<double> optimum, const Host& host = {});

}  // namespace lotmaint
