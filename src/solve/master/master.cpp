#include "solve/master/master.hpp"

#include <cmath>

#include "model/rounding.hpp"

namespace lotmaint {

Series Master::limits() const {
  Series limits(rows.size());
  for (int row = 0; row < row_count(); ++row) limits[row] = rows[row].limit;
  return limits;
}

double lagrangian_bound(const Master& master, double fixed_cost,
                        std::span<const double> block_costs, std::span<const double> prices,
                        std::span<const double> limits) {
  double bound = fixed_cost;
  double size = fixed_cost;
  for (const double cost : block_costs) {
    if (cost == infinity) return infinity;
    bound += cost;
    size += std::abs(cost);
  }
  for (int row = 0; row < master.row_count(); ++row) {
    bound -= prices[row] * limits[row];
    size += prices[row] * (master.rows[row].scale + std::abs(limits[row]));
  }
  // At great prices the sum is a small difference of great terms, so allow for their rounding.
  return bound - sum_error * size;
}

std::vector<bool> with_groups(const Master& master, std::vector<bool> on) {
  for (int group = count_of(on); group < master.decision_count(); ++group) {
    on.push_back(false);
    master.for_each_member(group, [&](int member) { on[group] = on[group] || on[member]; });
  }
  return on;
}

}  // namespace lotmaint
