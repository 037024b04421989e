#include "study/difference.hpp"

#include <algorithm>
#include <cmath>

#include "solve/policy/policy.hpp"

namespace lotmaint {
namespace {

std::optional<Margin> margin(double base, double other) {
  if (std::isinf(base) || std::isinf(other)) return std::nullopt;
  Margin result{.saving = saving(base, other)};
  if (result.saving.amount == 0) result.excess = 0;
  if (base > 0) result.excess = result.saving.amount / base;
  return result;
}

Bounds bounds_of(const Result& result) {
  return bounds_of(result.policy, result.status == Status::optimal,
                   {result.lower_bound, result.total()});
}

}  // namespace

Bounds bounds_of(Policy policy, bool proved, Bounds found) {
  // Cheaper lots, which this policy would take, may need any amount of maintenance.
  if (aim_of(policy) == Aim::production && !proved) return {found.lower, infinity};
  const bool closed = saving(found.lower, found.upper).share <= closed_gap;
  return {closed ? found.upper : found.lower, found.upper};
}

Difference difference(Bounds base, Bounds other, bool nested) {
  if (nested) {
    base.upper = std::min(base.upper, other.upper);
    base.lower = std::min(base.lower, base.upper);
    other.lower = std::max(other.lower, base.lower);
  }
  Difference result{.least = margin(base.upper, other.lower),
                    .most = margin(base.lower, other.upper)};
  if (nested && (!result.least || result.least->saving.amount < 0)) result.least = margin(0, 0);
  result.exact =
      result.least && result.most && result.least->saving.amount == result.most->saving.amount;
  if (result.least && result.least->saving.amount > 0) {
    result.verdict = Verdict::more;
  } else if (result.most && result.most->saving.amount < 0) {
    result.verdict = Verdict::less;
  } else if (result.exact) {
    result.verdict = Verdict::same;
  }
  return result;
}

Difference difference_from_integrated(const Result& integrated, const Result& other) {
  if (other.policy == Policy::integrated) return difference({}, {}, true);
  return difference(bounds_of(integrated), bounds_of(other), true);
}

}  // namespace lotmaint
