#include "api/format/read_machines.hpp"

#include <algorithm>
#include <utility>

#include "api/format/lifetime.hpp"
#include "api/format/read.hpp"
#include "model/wear.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

void read_pm_periods(const Field& list, PmRule rule, int periods, Unit& unit) {
  if (!list.given()) return;
  const int count = list.list("periods");
  for (int i = 0; i < count; ++i) {
    const Field entry = list[i];
    const double last = periods > 0 ? periods : most_periods;
    const std::optional<double> number = entry.checked_number({1, last, false, true});
    if (!number || periods < 0) continue;
    PmRule& current = unit.pm_rules[static_cast<int>(*number) - 1];
    if (rule == PmRule::required || current != PmRule::required) {
      current = rule;
    } else if (*number == 1 && !unit.initial_age) {
      entry.fault(
          "Period 1 starts with a PM unless the machine has an initial age (initial_age), "
          "so it cannot be forbidden.");
    } else {
      entry.fault("A PM in period " + in_words(*number) + " is both required and forbidden.");
    }
  }
}

void read_pm_rules(const Field& field, int periods, Unit& unit) {
  unit.pm_rules.assign(std::max(periods, 1), PmRule::free);
  if (!unit.initial_age) unit.pm_rules[0] = PmRule::required;
  read_pm_periods(field["pm_required"], PmRule::required, periods, unit);
  read_pm_periods(field["pm_forbidden"], PmRule::forbidden, periods, unit);
  const auto required =
      static_cast<double>(std::count(unit.pm_rules.begin(), unit.pm_rules.end(), PmRule::required));
  if (required > unit.max_pm.value_or(infinity) && !field["max_pm"].has_faults()) {
    field["max_pm"].fault("This allows " + counted(*unit.max_pm, "PM") + ", but the plan needs " +
                          in_words(required) +
                          (unit.initial_age ? "." : ", counting the one that starts period 1."));
  }
}

// Adds it to the last machine.
void read_unit(const Field& root, const Field& field, const Horizon& horizon, Instance& instance) {
  Unit unit{.machine = instance.machine_count() - 1};
  read_fields(field, Owner::unit, horizon, [&](auto name) { return slot_of(unit, name); });
  const Field lifetime = field["lifetime"];
  unit.lifetime = read_lifetime(lifetime, instance.period_length);
  read_pm_rules(field, horizon.periods, unit);
  // A stand-in for a faulty number could overflow where the intended one does not.
  if (horizon.periods > 0 && !lifetime.has_faults() && !root["period_length"].has_faults() &&
      Wear(instance, unit).most_failures() > most_expected_failures) {
    lifetime.fault(
        "With this lifetime, the expected failures overflow within the horizon. Check its shape, "
        "and that it is in the same time unit as the period length.");
  }
  instance.add_unit(std::move(unit));
}

}  // namespace

void read_machines(const Field& root, const Horizon& horizon, Instance& instance) {
  const Field field = root["machine"];
  if (!is_object_of(field, {Owner::machine, Owner::unit})) return;
  Machine& machine = instance.machines.emplace_back();
  read_fields(field, Owner::machine, horizon, [&](auto name) { return slot_of(machine, name); });
  read_unit(root, field, horizon, instance);
}

}  // namespace lotmaint::api
