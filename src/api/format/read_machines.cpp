#include "api/format/read_machines.hpp"

#include <algorithm>
#include <map>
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

void read_services(const Field& list, Reading& reading, Unit& unit) {
  if (!list.given()) return;
  if (list.list("services") > most_services) {
    return list[most_services].fault("A unit may have at most " +
                                     counted(most_services, "service") +
                                     ". Remove this one, or merge it with a like one.");
  }
  for (int i = 0; i < list.length(); ++i) {
    const Field field = list[i];
    if (!is_object_of(field, Owner::service, reading)) continue;
    Service& service = unit.services.emplace_back();
    service.name = read_name(field, i);
    read_fields(field, Owner::service, reading, [&](auto name) { return slot_of(service, name); });
    field["age_kept"].advise(
        " A service that keeps none of the age is a PM, and one that keeps all of it does nothing. "
        "Give a share between, such as 0.5.");
  }
}

// Adds it to the last machine.
void read_unit(const Field& root, const Field& field, Reading& reading, Unit unit,
               Instance& instance) {
  unit.machine = instance.machine_count() - 1;
  read_fields(field, Owner::unit, reading, [&](auto name) { return slot_of(unit, name); });
  const Field lifetime = field["lifetime"];
  unit.lifetime = read_lifetime(lifetime, instance.period_length);
  read_pm_rules(field, reading.periods, unit);
  read_services(field["services"], reading, unit);
  // A stand-in for a faulty number could overflow where the intended one does not.
  if (reading.periods > 0 && !lifetime.has_faults() && !root["period_length"].has_faults() &&
      Wear(instance, unit).most_failures() > most_expected_failures) {
    lifetime.fault(
        "With this lifetime, the expected failures overflow within the horizon. Check its shape, "
        "and that it is in the same time unit as the period length.");
  }
  instance.add_unit(std::move(unit));
}

void read_components(const Field& root, const Field& machine, Reading& reading,
                     Instance& instance) {
  for (const FieldFacts& facts : all_fields()) {
    if (facts.owner != Owner::unit || !machine[facts.name].given()) continue;
    machine[facts.name].fault(
        "A machine with components does not wear by itself. Move this field into each component "
        "that it holds for.");
  }
  const Field list = machine["components"];
  if (list.list("components") == 0) {
    list.fault(
        "This list needs at least one component. Leave it out for a machine that wears as a "
        "whole.");
  }
  if (list.length() > most_components) {
    return list[most_components].fault("A machine may have at most " +
                                       counted(most_components, "component") +
                                       ". Merge parts that are maintained together into one.");
  }
  std::map<std::string, int> named_stages;
  int stages = 0;
  for (int i = 0; i < list.length(); ++i) {
    const Field field = list[i];
    if (!is_object_of(field, Owner::component, reading)) continue;
    Unit unit{.name = read_name(field, i), .stage = stages};
    if (field["stage"].given())
      unit.stage = named_stages.try_emplace(field["stage"].text(), stages).first->second;
    stages = std::max(stages, unit.stage + 1);
    read_fields(field, Owner::component, reading,
                [&](auto name) { return slot_of(unit.part, name); });
    read_unit(root, field, reading, std::move(unit), instance);
  }
}

void check_running_time(const Field& root, const Field& field, const Instance& instance) {
  const Series& times = instance.machines.back().running_time;
  if (field.has_faults() || root["period_length"].has_faults()) return;
  for (int t = 0; t < count_of(times); ++t) {
    if (times[t] <= instance.period_length) continue;
    return (field.length() < 0 ? field : field[t])
        .fault("This must be at most the period length of " + in_words(instance.period_length) +
               ", but is " + in_words(times[t]) + ".");
  }
}

void read_machine(const Field& root, const Field& field, Reading& reading, Instance& instance) {
  const int m = instance.machine_count();
  Machine& machine = instance.machines.emplace_back();
  if (!is_object_of(field, Owner::machine, reading)) return;
  machine.name = read_name(field, m);
  for (int other = 0; other < m && !field["name"].has_faults(); ++other) {
    if (instance.machines[other].name != machine.name) continue;
    field["name"].fault("Machine " + std::to_string(other + 1) + " is named " +
                        in_quotes(machine.name) + " too. Give each machine a name of its own.");
  }
  read_fields(field, Owner::machine, reading, [&](auto name) { return slot_of(machine, name); });
  check_running_time(root, field["running_time"], instance);
  machine.has_components = field["components"].given();
  machine.has_components ? read_components(root, field, reading, instance)
                         : read_unit(root, field, reading, {.name = machine.name}, instance);
}

}  // namespace

void read_machines(const Field& root, Reading& reading, Instance& instance) {
  const Field list = root["machines"];
  instance.lists_machines = list.given();
  if (!list.given()) return read_machine(root, root["machine"], reading, instance);
  if (root["machine"].given()) {
    root["machine"].fault("Give either this one machine or the list \"machines\", and not both.");
  }
  if (list.list("machines") == 0) list.fault("There must be at least one machine.");
  for (int m = 0; m < list.length(); ++m) read_machine(root, list[m], reading, instance);
}

}  // namespace lotmaint::api
