#include "api/format/write_plan.hpp"

#include <functional>
#include <utility>

#include "model/capacity.hpp"
#include "study/overview.hpp"

namespace lotmaint::api {
namespace {

using Tallies = std::vector<std::pair<const char*, Tally>>;

Series pm_marks(const Schedule& schedule) {
  Series marks;
  for (const Action action : schedule) marks.push_back(action == full_pm ? 1 : 0);
  return marks;
}

Series service_numbers(const Schedule& schedule) {
  Series numbers;
  for (const Action action : schedule) numbers.push_back(std::max(0, action - full_pm));
  return numbers;
}

void add_schedule(Record& out, const Instance& instance, const Schedule& schedule) {
  out.numbers("pm", pm_marks(schedule));
  if (instance.format > 1) out.numbers("service", service_numbers(schedule));
}

struct UnitSeries {
  UnitSeries(const Instance& instance, const Evaluation& evaluation, int u) {
    const Machine& machine = instance.machines[instance.units[u].machine];
    for (int t = 0; t < instance.period_count(); ++t) {
      const UnitPeriod& period = evaluation.units[u][t];
      age.push_back(period.age);
      failures.push_back(period.failures);
      up.push_back(availability(instance, machine, t, period.uptime));
    }
  }

  Record& add_to(Record& periods) const {
    return periods.numbers("age", age).numbers("failures", failures).numbers("availability", up);
  }

  Series age;
  Series failures;
  Series up;
};

void add_wear(const Instance& instance, const Evaluation& evaluation, Record& periods,
              Record& totals) {
  std::vector<Series> failures;
  double up = 0;
  double pms = 0;
  double services = 0;
  for (int u = 0; u < instance.unit_count(); ++u) {
    const UnitSeries unit(instance, evaluation, u);
    if (instance.is_single()) unit.add_to(periods);
    failures.push_back(unit.failures);
    up += sum(unit.up);
    for (const Action action : evaluation.plan.actions[u]) {
      if (action != no_action) ++(action == full_pm ? pms : services);
    }
  }
  const Tally all(std::move(failures));
  if (!instance.is_single()) periods.numbers("failures", all.by_period);
  totals.number("pm", pms)
      .number("failures", all.total)
      .number("availability", up / (instance.unit_count() * instance.period_count()));
  if (instance.format == 1) return;
  periods.numbers("crews", evaluation.crews);
  totals.number("service", services).number("crews", sum(evaluation.crews));
}

void add_products(Record& out, const Instance& instance, const Tallies& tallies) {
  Json& products = out.list("products");
  for (int p = 0; p < instance.product_count(); ++p) {
    Record product;
    Record totals;
    product.text("name", instance.products[p].name);
    totals.number("demand", sum(instance.products[p].demand));
    for (const auto& [name, tally] : tallies) {
      product.numbers(name, tally.cells[p]);
      totals.number(name, tally.by_row[p]);
    }
    product.record("totals", totals).append_to(products);
  }
}

void add_machine(Json& list, const Instance& instance, const Evaluation& evaluation,
                 const Tallies& loads, int m) {
  const Machine& machine = instance.machines[m];
  Record out;
  Record periods;
  Record totals;
  out.text("name", machine.name);
  for (const auto& [name, tally] : loads) {
    periods.numbers(name, tally.cells[m]);
    totals.number(name, tally.by_row[m]);
  }
  if (machine.has_components) {
    Json& components = out.list("components");
    for (const int u : machine.units) {
      Record component;
      Record own;
      add_schedule(component.text("name", instance.units[u].name), instance,
                   evaluation.plan.actions[u]);
      component.record("periods", UnitSeries(instance, evaluation, u).add_to(own))
          .append_to(components);
    }
  } else {
    add_schedule(out, instance, evaluation.plan.actions[machine.units[0]]);
    UnitSeries(instance, evaluation, machine.units[0]).add_to(periods);
  }
  Json& products = out.record("periods", periods).record("totals", totals).list("products");
  Lots lots(instance.products.size(), Series(instance.period_count()));
  for (const int r : machine.routes) lots[instance.routes[r].product] = evaluation.plan.lots[r];
  const std::vector<Series> setups = setup_counts(lots);
  for (int p = 0; p < instance.product_count(); ++p) {
    Record()
        .text("name", instance.products[p].name)
        .numbers("production", lots[p])
        .numbers("setup", setups[p])
        .append_to(products);
  }
  out.append_to(list);
}

}  // namespace

Json write_cost(const Instance& instance, const Cost& cost) {
  Record out;
  out.number("total", cost.total())
      .number("maintenance", cost.maintenance())
      .number("production", cost.production());
  for (const CostPart& part : cost_parts) {
    if (part.format <= instance.format) out.number(part.name, cost.*part.amount);
  }
  return out.take();
}

Record& add_actions(Record& out, const Instance& instance, const Actions& actions) {
  if (actions.empty()) return out.json("pm", {});
  if (instance.is_single()) add_schedule(out, instance, actions[0]);
  if (instance.format == 1) return out;
  Json& machines = out.list("machines");
  for (const Machine& machine : instance.machines) {
    Record own;
    Json* list = machine.has_components ? &own.list("components") : &machines;
    for (const int u : machine.units) {
      Record unit;
      add_schedule(unit, instance, actions[u]);
      unit.append_to(*list);
    }
    if (machine.has_components) own.append_to(machines);
  }
  return out;
}

void add_plan(Record& out, const Instance& instance, const Evaluation& evaluation) {
  const Lots& lots = evaluation.plan.lots;
  Tallies loads{{"capacity", Tally(evaluation.capacity)}, {"used", Tally(evaluation.used)}};
  Tallies units{{"production", Tally(by_product(instance, lots))},
                {"inventory", Tally(evaluation.inventory)},
                {"backorder", Tally(evaluation.backorder)},
                {"setup", Tally(by_product(instance, setup_counts(lots)))}};
  if (instance.format > 1) {
    loads.emplace_back("overtime", Tally(evaluation.overtime));
    units.emplace_back("shortfall", Tally(evaluation.shortfall));
  }
  Record periods;
  Record totals;
  add_wear(instance, evaluation, periods, totals);
  for (const Tallies* tallies : {&loads, &units}) {
    for (const auto& [name, tally] : *tallies) {
      periods.numbers(name, tally.by_period);
      totals.number(name, tally.total);
    }
  }
  double demand = 0;
  for (const Product& product : instance.products) demand += sum(product.demand);
  if (instance.is_single()) add_schedule(out, instance, evaluation.plan.actions[0]);
  add_products(out.record("periods", periods), instance, units);
  out.record("totals", totals.number("demand", demand));
  if (instance.format == 1) return;
  Json& machines = out.list("machines");
  for (int m = 0; m < instance.machine_count(); ++m)
    add_machine(machines, instance, evaluation, loads, m);
}

Record& add_place(Record& out, const Instance& instance, int u) {
  const int m = instance.units[u].machine;
  const Machine& machine = instance.machines[m];
  out.number("machine", m);
  return machine.has_components ? out.number("component", u - machine.units[0]) : out;
}

}  // namespace lotmaint::api
