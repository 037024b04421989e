#include "api/format/read_products.hpp"

#include <algorithm>
#include <utility>

#include "model/words.hpp"

namespace lotmaint::api {
namespace {

// An index, or -1.
int read_machine_name(const Field& field, const Instance& instance) {
  const std::string name = field.text();
  std::vector<std::string> names;
  for (const Machine& machine : instance.machines) {
    if (machine.name == name && !field.has_faults()) return count_of(names);
    names.push_back(in_quotes(machine.name));
  }
  if (!field.has_faults() && !names.empty()) {
    field.fault("There is no machine " + in_quotes(name) + ". The plant has " + listed(names) +
                ".");
  }
  return -1;
}

void read_route(const Field& field, Reading& reading, Instance& instance) {
  if (!is_object_of(field, Owner::route, reading)) return;
  const Product& product = instance.products.back();
  Route route{product.making, instance.product_count() - 1,
              read_machine_name(field["machine"], instance)};
  for (const FieldFacts& facts : all_fields()) {
    if (!facts.is(field_flags::by_route) || !field[facts.name].given()) continue;
    read_field(field[facts.name], facts, reading, slot_of(route, facts.name));
    route.overrides.push_back(facts.name);
  }
  const auto is_same = [&](int r) { return instance.routes[r].machine == route.machine; };
  if (std::any_of(product.routes.begin(), product.routes.end(), is_same)) {
    field["machine"].fault("This product has a route to this machine already.");
  } else if (route.machine >= 0) {
    instance.add_route(std::move(route));
  }
}

// Doubles could not count more of them.
void check_multiple(const Field& field, const Product& product) {
  constexpr double most_multiples = 1e13;
  const double units =
      sum(product.demand) + product.initial_backlog + greatest(product.safety_stock);
  if (!product.lot_multiple || field.has_faults() ||
      units <= most_multiples * *product.lot_multiple)
    return;
  field.fault("This is too small beside a demand of " + in_words(units) +
              ". Leave it out to allow any lot.");
}

void read_product(const Field& field, Reading& reading, Instance& instance) {
  const int p = instance.product_count();
  Product& product = instance.products.emplace_back();
  if (!is_object_of(field, Owner::product, reading)) return;
  product.name = read_name(field, p);
  read_fields(field, Owner::product, reading, [&](auto name) { return slot_of(product, name); });
  if (reading.periods < 0 && field["demand"].length() == 0) {
    field["demand"].fault("Demand needs at least one period.");
  }
  check_multiple(field["lot_multiple"], product);
  const Field routes = field["routes"];
  if (!routes.given()) {
    for (int m = 0; m < instance.machine_count(); ++m) instance.add_route({product.making, p, m});
    return;
  }
  if (routes.list("routes") == 0) {
    routes.fault("This list needs at least one route. Leave it out to allow every machine.");
  }
  for (int i = 0; i < std::min(routes.length(), most_machines + 1); ++i)
    read_route(routes[i], reading, instance);
}

}  // namespace

void read_products(const Field& products, Reading& reading, Instance& instance) {
  if (products.list("products") == 0) products.fault("There must be at least one product.");
  for (int p = 0; p < products.length(); ++p) read_product(products[p], reading, instance);
}

}  // namespace lotmaint::api
