// Every allowance for rounding that a rule, a bound or a proof depends on. Each is a share of what
// it compares. A bound rounds outward, so that it holds for every plan that the evaluator accepts.
// A plan rounds inward, and leans on an allowance only where nothing else fits.
#pragma once

#include <algorithm>
#include <cmath>

namespace lotmaint {

// What a few operations on doubles can lose.
constexpr double last_digits = 1e-15;
// What a sum over the periods or the products can lose.
constexpr double sum_error = 1e-14;
// What the evaluator forgives in a quantity. It is well above the two before, so the solver's
// own errors never cost a plan.
constexpr double rounding = 1e-13;
// What is lost where great terms cancel, as a share of those terms. No gap below it can be proved.
constexpr double cancellation = 1e-12;
// Costs, or ages, that are this close count as equal.
constexpr double tie_tolerance = 1e-9;
// The gap at which a search stops, unless it is told otherwise.
constexpr double default_gap = 1e-7;
// A bound this near to its plan counts as meeting it.
constexpr double closed_gap = 1e-6;

inline double rounded_up(double value, double share) { return value + share * std::abs(value); }
inline double rounded_down(double value, double share) { return value - share * std::abs(value); }

// How far a load may pass a capacity, on a machine whose best period gives `size` with no failures.
// It lets typed decimals fit, such as 3 x 33.3333333 for 100. A fractional lot can be cut to fit,
// so it gets less than a whole one.
inline double capacity_allowance(double size, bool whole_units) {
  constexpr double most = 1e-6;
  return std::min(most, (whole_units ? 1e-5 : 1e-7) * size);
}

// The greatest load that the evaluator accepts.
inline double most_load(double capacity, double allowance) {
  return (capacity + allowance) * (1 + rounding);
}

// How many whole steps fit in `room`.
inline double whole_steps(double room, double step) {
  return std::floor(room / step * (1 + last_digits));
}

// For counting whole steps: a capacity must lose none that the evaluator would accept.
inline double padded(double capacity) { return most_load(capacity, 0); }

}  // namespace lotmaint
