#include <utility>

#include "api/format/read.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

bool has_count(const Field& list, int count, const std::string& noun) {
  const int found = list.list((noun + "s").c_str());
  if (found >= 0 && found != count) {
    list.fault("The plan has " + counted(found, noun) + ", but the instance has " +
               in_words(count) + ".");
  }
  return found == count;
}

Schedule read_schedule(const Field& field, const Unit& unit, int periods) {
  const Series pm = field["pm"].numbers(periods, {.highest = 1, .whole = true});
  Schedule schedule(pm.begin(), pm.end());
  if (!field["service"].given()) return schedule;
  const Series service =
      field["service"].numbers(periods, {.highest = 1.0 * count_of(unit.services), .whole = true});
  if (field.has_faults()) return schedule;
  for (int t = 0; t < periods; ++t) {
    if (service[t] == 0) continue;
    if (pm[t] > 0) {
      field["service"][t].fault("A unit gets at most one action a period, and this one has a PM.");
    }
    schedule[t] = static_cast<Action>(first_service + service[t] - 1);
  }
  return schedule;
}

// One machine without components may stand at the top, as in format 1. That shape wins, so that an
// edit to a result's `pm` or lots counts.
bool is_short(const Field& root, const Instance& instance) {
  return instance.is_single() && (root["pm"].given() || !root["machines"].given());
}

void read_lots(const Field& products, const Instance& instance, int m, Plan& plan) {
  if (!has_count(products, instance.product_count(), "product")) return;
  const int periods = instance.period_count();
  // One lot may meet the demand of every period, and the rules on top.
  const Range range{.highest = quantity_range.highest * (periods + (instance.format > 1 ? 4 : 0))};
  for (int p = 0; p < instance.product_count(); ++p) {
    if (!products[p].object()) continue;
    Series lots = products[p]["production"].numbers(periods, range);
    for (const int r : instance.products[p].routes) {
      if (instance.routes[r].machine == m) plan.lots[r] = std::exchange(lots, {});
    }
    for (int t = 0; t < count_of(lots); ++t) {
      if (lots[t] > 0) plan.strays.push_back({p, m, t});
    }
  }
}

}  // namespace

Actions read_actions(const Field& root, const Instance& instance) {
  const int periods = instance.period_count();
  if (is_short(root, instance)) return {read_schedule(root, instance.units[0], periods)};
  Actions actions(instance.units.size());
  const Field machines = root["machines"];
  if (!has_count(machines, instance.machine_count(), "machine")) return {};
  for (int m = 0; m < instance.machine_count(); ++m) {
    const Machine& machine = instance.machines[m];
    const Field parts = machines[m]["components"];
    if (!machines[m].object()) continue;
    if (machine.has_components && !has_count(parts, count_of(machine.units), "component")) continue;
    for (int place = 0; place < count_of(machine.units); ++place) {
      const int u = machine.units[place];
      actions[u] = read_schedule(machine.has_components ? parts[place] : machines[m],
                                 instance.units[u], periods);
    }
  }
  return actions;
}

// Other fields are let through, so that a whole result serves as a plan.
Plan read_plan(const Field& root, const Instance& instance) {
  if (!root.object() || read_format(root["format"], "The plan") == 0) return {};
  Plan plan{read_actions(root, instance), Lots(instance.routes.size())};
  if (is_short(root, instance)) {
    read_lots(root["products"], instance, 0, plan);
    return plan;
  }
  for (int m = 0; m < instance.machine_count() && !plan.actions.empty(); ++m) {
    read_lots(root["machines"][m]["products"], instance, m, plan);
  }
  return plan;
}

}  // namespace lotmaint::api
