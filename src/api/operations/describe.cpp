#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "model/capacity.hpp"
#include "study/overview.hpp"

namespace lotmaint::api {

namespace {

Record& add_wear(Record& out, const Instance& instance, const Unit& unit) {
  const WearCurve curve = wear_curve(instance, unit);
  return out.number("mean_life", mean_life(unit.lifetime))
      .record("wear", Record().numbers("age", curve.age).numbers("failures", curve.failures));
}

Series by_period(const Instance& instance, const std::function<double(int t)>& value_in) {
  Series values(instance.period_count());
  for (int t = 0; t < instance.period_count(); ++t) values[t] = value_in(t);
  return values;
}

Json write_machine(const Instance& instance, const Machine& machine) {
  Series products;
  for (const int r : machine.routes) products.push_back(instance.routes[r].product);
  const auto time = [&](int t) { return instance.running_time(machine, t); };
  Record out;
  Json& units = out.text("name", machine.name)
                    .flag("has_components", machine.has_components)
                    .numbers("running_time", by_period(instance, time))
                    .numbers("full_capacity",
                             by_period(instance, [&](int t) { return machine.rate[t] * time(t); }))
                    .numbers("overtime_capacity",
                             by_period(instance, [&](int t) { return machine.overtime_room(t); }))
                    .numbers("products", products)
                    .list("units");
  for (const int u : machine.units) {
    const Unit& unit = instance.units[u];
    Record own;
    Json& services =
        own.text("name", unit.name)
            .number("stage", unit.stage)
            .numbers("rate", by_period(instance, [&](int t) { return rate_of(machine, unit, t); }))
            .list("services");
    for (const Service& service : unit.services) services.push_back(Json::text(service.name));
    add_wear(own, instance, unit).append_to(units);
  }
  return out.take();
}

}  // namespace

Json describe_operation(Request& request) {
  Instance instance;
  if (!read_instance_document(request, instance)) return {};
  Record out;
  Json& names = out.json("period_names", Json::texts(instance.period_names)).list("product_names");
  for (const Product& product : instance.products) names.push_back(Json::text(product.name));
  Record aims;
  Json& unrestricted = out.number("tie_tolerance", tie_tolerance).list("unrestricted");
  for (const Policy policy : all_policies) {
    if (is_unrestricted(policy)) unrestricted.push_back(Json::text(name_of(policy)));
    aims.text(name_of(policy), aim_of(policy) == Aim::production ? "production" : "total");
  }
  add_wear(out.numbers("demand_load", demand_load(instance)), instance, instance.units[0])
      .record("aims", aims)
      .number("format", instance.format)
      .json("crews", instance.crews.empty() ? Json() : Json::numbers(instance.crews));
  Json& stocks = out.list("safety_stock");
  for (const Product& product : instance.products)
    stocks.push_back(Json::numbers(product.safety_stock));
  Json& machines = out.list("machines");
  for (const Machine& machine : instance.machines)
    machines.push_back(write_machine(instance, machine));
  return out.take();
}

}  // namespace lotmaint::api
