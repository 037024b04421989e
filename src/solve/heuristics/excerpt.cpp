#include "solve/heuristics/excerpt.hpp"

#include <algorithm>

namespace lotmaint {
namespace {

// A series that the instance leaves out stays empty.
template <class List>
void cut_to(Window window, List& list) {
  if (list.empty()) return;
  list.erase(list.begin() + window.end(), list.end());
  list.erase(list.begin(), list.begin() + window.first);
}

void cut_series(Window window, Instance& instance) {
  for (const FieldFacts& field : all_fields()) {
    const auto cut = [&](Owner owner, auto& fields) {
      Series* series = field.owner == owner ? slot_of(fields, field.name).series : nullptr;
      if (series != nullptr) cut_to(window, *series);
    };
    cut(Owner::instance, instance);
    for (Machine& machine : instance.machines) cut(Owner::machine, machine);
    for (Unit& unit : instance.units) {
      cut(Owner::unit, unit);
      cut(Owner::component, unit.part);
      for (Service& service : unit.services) cut(Owner::service, service);
    }
    for (Product& product : instance.products) cut(Owner::product, product);
    for (Route& route : instance.routes) cut(Owner::product, route);
  }
  cut_to(window, instance.period_names);
  for (Unit& unit : instance.units) cut_to(window, unit.pm_rules);
}

void open_stocks(const Evaluation& whole, int p, Window window, Product& product) {
  if (window.first == 0) return;
  product.initial_inventory = whole.inventory[p][window.first - 1];
  product.initial_backlog = whole.backorder[p][window.first - 1];
}

// The closing stock becomes demand, and the demand that is still owed at the end drops out.
void close_stocks(const Evaluation& whole, int p, Window window, Product& product) {
  product.demand.back() += whole.inventory[p][window.end() - 1];
  if (!product.safety_stock.empty()) product.safety_stock.back() = 0;
  double owed = whole.backorder[p][window.end() - 1];
  for (int t = window.length - 1; t >= -1; --t) {
    double& due = t < 0 ? product.initial_backlog : product.demand[t];
    const double dropped = std::min(owed, due);
    due -= dropped;
    owed -= dropped;
  }
}

// Unless a PM follows at once, the last one in the window sets the age after it, and must stay.
void pin_last_pm(const Schedule& schedule, Window window, Unit& unit) {
  if (window.end() == count_of(schedule) || schedule[window.end()] == full_pm) return;
  for (int t = window.length - 1; t >= 0; --t) {
    const bool has_pm = schedule[window.first + t] == full_pm;
    unit.pm_rules[t] = has_pm ? PmRule::required : PmRule::forbidden;
    if (has_pm) return;
  }
}

// Other policies tie the PMs of all periods together, and no rule can hold a service in place.
bool frees_actions(const Problem& problem) {
  const std::vector<Unit>& units = problem.instance.units;
  return is_unrestricted(problem.scope.policy) && !problem.scope.given &&
         std::all_of(units.begin(), units.end(),
                     [](const Unit& unit) { return unit.services.empty(); });
}

}  // namespace

Excerpt excerpt_of(const Problem& problem, const Evaluation& whole, Window window) {
  const Instance& source = problem.instance;
  Excerpt excerpt{source, {}, whole.plan};
  Instance& instance = excerpt.instance;
  cut_series(window, instance);
  for (Schedule& schedule : excerpt.plan.actions) cut_to(window, schedule);
  for (Series& lots : excerpt.plan.lots) cut_to(window, lots);

  const bool is_last = window.end() == problem.periods;
  instance.final_backlog_allowed &= is_last;
  for (int p = 0; p < problem.products; ++p) {
    open_stocks(whole, p, window, instance.products[p]);
    if (!is_last) close_stocks(whole, p, window, instance.products[p]);
  }
  for (int u = 0; u < instance.unit_count(); ++u) {
    Unit& unit = instance.units[u];
    const Schedule& schedule = whole.plan.actions[u];
    if (const int t = window.first - 1; t >= 0) {
      unit.initial_age =
          whole.units[u][t].age + source.running_time(source.machines[unit.machine], t);
    }
    if (unit.max_pm) *unit.max_pm -= pm_count(schedule) - pm_count(excerpt.plan.actions[u]);
    if (frees_actions(problem)) pin_last_pm(schedule, window, unit);
  }
  if (!frees_actions(problem)) excerpt.scope.given = excerpt.plan.actions;
  return excerpt;
}

Plan spliced(Plan whole, const Plan& part, int first) {
  for (int u = 0; u < count_of(part.actions); ++u) {
    std::copy(part.actions[u].begin(), part.actions[u].end(), whole.actions[u].begin() + first);
  }
  for (int r = 0; r < count_of(part.lots); ++r) {
    std::copy(part.lots[r].begin(), part.lots[r].end(), whole.lots[r].begin() + first);
  }
  return whole;
}

}  // namespace lotmaint
