#include <algorithm>
#include <map>

#include "api/format/read.hpp"
#include "api/format/read_machines.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

// The commonest length of demand, so that the odd list out gets the blame. -1 if there is none.
int find_horizon(const Field& products) {
  std::map<int, int> votes;
  int horizon = -1;
  for (int p = 0; p < products.length(); ++p) {
    const int length = products[p]["demand"].length();
    if (length > 0 && ++votes[length] > votes[horizon]) horizon = length;
  }
  return horizon;
}

bool within_size_limits(const Field& products, int& periods) {
  const int count = products.length();
  if (count > most_products) {
    products.fault("There are " + counted(count, "product") + ", and the limit is " +
                   in_words(most_products) + ".");
    return false;
  }
  periods = find_horizon(products);
  if (periods > most_periods) {
    int p = 0;
    while (products[p]["demand"].length() != periods) ++p;
    products[p]["demand"].fault("There are " + counted(periods, "period") + ", and the limit is " +
                                in_words(most_periods) + ".");
    return false;
  }
  if (count * periods > most_product_periods) {
    products.fault(counted(count, "product") + " over " + counted(periods, "period") + " are " +
                   counted(count * periods, "product-period") + ", and the limit is " +
                   in_words(most_product_periods) + ".");
    return false;
  }
  return true;
}

void read_product(const Field& field, const Horizon& horizon, Instance& instance) {
  const int p = instance.product_count();
  Product& product = instance.products.emplace_back();
  if (!is_object_of(field, {Owner::product})) return;
  product.name = field["name"].given() ? field["name"].text() : std::to_string(p + 1);
  read_fields(field, Owner::product, horizon, [&](auto name) { return slot_of(product, name); });
  if (horizon.periods < 0 && field["demand"].length() == 0) {
    field["demand"].fault("Demand needs at least one period.");
  }
  for (int m = 0; m < instance.machine_count(); ++m) instance.add_route({product.making, p, m});
}

std::vector<std::string> read_period_names(const Field& field, int periods) {
  std::vector<std::string> names(std::max(periods, 0));
  for (int t = 0; t < periods; ++t) names[t] = std::to_string(t + 1);
  if (field.given()) field.has_periods(periods, "texts");
  for (int t = 0; t < std::min(field.length(), periods); ++t) names[t] = field[t].text();
  return names;
}

}  // namespace

// A newer format's fields would only show up as a heap of misleading faults.
int read_format(const Field& format, const char* what) {
  const double version = format.number({.lowest = 1, .whole = true}, 1);
  if (version <= newest_format) return static_cast<int>(version);
  format.fault(what + (" is in format " + in_words(version)) +
               ", which needs a newer version of lotmaint. This one reads format 1.");
  return 0;
}

Instance read_instance(const Field& root) {
  Instance instance;
  const Field products = root["products"];
  Horizon horizon;
  if (!root.object() || read_format(root["format"], "This instance") == 0 ||
      !within_size_limits(products, horizon.periods)) {
    return instance;
  }
  is_object_of(root, {Owner::instance});
  for (const char* label : {"name", "time_unit", "currency"}) {
    if (root[label].given()) root[label].text();
  }
  instance.period_names = read_period_names(root["period_names"], horizon.periods);
  read_fields(root, Owner::instance, horizon, [&](auto name) { return slot_of(instance, name); });
  if (root["whole_units"].given()) instance.whole_units = root["whole_units"].boolean();
  horizon.whole_units = instance.whole_units;
  if (root["final_backlog"].given()) {
    static constexpr std::array names{"allowed", "forbidden"};
    instance.final_backlog_allowed = root["final_backlog"].choice(names) == 0;
  }
  read_machines(root, horizon, instance);
  if (products.list("products") == 0) products.fault("There must be at least one product.");
  for (int p = 0; p < products.length(); ++p) read_product(products[p], horizon, instance);
  return instance;
}

}  // namespace lotmaint::api
