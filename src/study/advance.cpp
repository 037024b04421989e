#include "study/advance.hpp"

#include "study/statistics.hpp"

namespace lotmaint {

Opening opening_after(const Instance& instance, const Evaluation& plan, int periods) {
  const int last = periods - 1;
  Opening opening;
  for (int u = 0; u < instance.unit_count(); ++u) {
    const Unit& unit = instance.units[u];
    const double time = instance.running_time(instance.machines[unit.machine], last);
    opening.ages.push_back(tidy(plan.units[u][last].age + time));
    const Schedule& schedule = plan.plan.actions[u];
    std::optional<double>& left = opening.max_pms.emplace_back(unit.max_pm);
    if (left) *left -= pm_count({schedule.begin(), schedule.begin() + periods});
  }
  for (int p = 0; p < instance.product_count(); ++p) {
    opening.inventories.push_back(tidy(plan.inventory[p][last]));
    opening.backlogs.push_back(tidy(plan.backorder[p][last]));
  }
  return opening;
}

}  // namespace lotmaint
