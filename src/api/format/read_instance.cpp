#include <algorithm>
#include <chrono>
#include <map>

#include "api/format/read.hpp"
#include "api/format/read_machines.hpp"
#include "api/format/read_products.hpp"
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

bool within_plant_limits(const Field& root, int periods) {
  const Field machines = root["machines"];
  if (machines.length() > most_machines) {
    machines.fault("There are " + counted(machines.length(), "machine") + ", and the limit is " +
                   in_words(most_machines) + ".");
    return false;
  }
  int units = 0;
  for (int m = 0; m < machines.length(); ++m) {
    units += std::clamp(machines[m]["components"].length(), 1, most_components);
  }
  if (units > most_units) {
    machines.fault("There are " + in_words(units) +
                   " units that wear, counting each component, and the limit is " +
                   in_words(most_units) + ".");
    return false;
  }
  const Field products = root["products"];
  int routes = 0;
  for (int p = 0; p < products.length() && machines.given(); ++p) {
    const int own = products[p]["routes"].length();
    routes += own < 0 ? machines.length() : std::min(own, machines.length());
  }
  if (routes * periods <= most_route_periods) return true;
  products.fault(counted(routes, "route") + " over " + counted(periods, "period") + " are " +
                 counted(routes * periods, "route-period") + ", and the limit is " +
                 in_words(most_route_periods) +
                 ". Give each product only the routes that it needs.");
  return false;
}

std::vector<std::string> read_period_names(const Field& field, int periods) {
  std::vector<std::string> names(std::max(periods, 0));
  for (int t = 0; t < periods; ++t) names[t] = std::to_string(t + 1);
  if (field.given()) field.has_periods(periods, "texts");
  for (int t = 0; t < std::min(field.length(), periods); ++t) names[t] = field[t].text();
  return names;
}

bool is_date(const std::string& text) {
  const std::string_view pattern = "0000-00-00";
  const auto fits = [](char c, char wanted) {
    return wanted == '0' ? c >= '0' && c <= '9' : c == '-';
  };
  if (!std::equal(text.begin(), text.end(), pattern.begin(), pattern.end(), fits)) return false;
  const auto part = [&](int at) { return 10 * (text[at] - '0') + (text[at + 1] - '0'); };
  const std::chrono::year year(100 * part(0) + part(2));
  return part(0) >= 10 && (year / part(5) / part(8)).ok();
}

// No cost depends on it. The library dates the periods by it.
void check_start_date(const Field& field) {
  if (field.given() && !is_date(field.text()))
    field.fault("This must be a date, written as year-month-day, such as 2027-03-01.");
}

}  // namespace

// A newer format's fields would only show up as a heap of misleading faults.
int read_format(const Field& format, const char* what) {
  const double version = format.number({.lowest = 1, .whole = true}, 1);
  if (version <= newest_format) return static_cast<int>(version);
  format.fault(what + (" is in format " + in_words(version)) +
               ", which needs a newer version of lotmaint. This one reads formats 1 and 2.");
  return 0;
}

Instance read_instance(const Field& root) {
  Instance instance;
  const Field products = root["products"];
  Reading reading;
  if (!root.object()) return instance;
  reading.format = read_format(root["format"], "This instance");
  if (root["format"].given()) reading.declared_format = reading.format;
  if (reading.format == 0 || !within_size_limits(products, reading.periods) ||
      !within_plant_limits(root, reading.periods)) {
    return instance;
  }
  is_object_of(root, Owner::instance, reading);
  for (const char* label : {"name", "time_unit", "currency"}) {
    if (root[label].given()) root[label].text();
  }
  check_start_date(root["start_date"]);
  instance.period_names = read_period_names(root["period_names"], reading.periods);
  read_fields(root, Owner::instance, reading, [&](auto name) { return slot_of(instance, name); });
  if (root["whole_units"].given()) instance.whole_units = root["whole_units"].boolean();
  reading.whole_units = instance.whole_units;
  if (root["final_backlog"].given()) {
    static constexpr std::array names{"allowed", "forbidden"};
    instance.final_backlog_allowed = root["final_backlog"].choice(names) == 0;
  }
  read_machines(root, reading, instance);
  read_products(products, reading, instance);
  instance.format = reading.format;
  return instance;
}

}  // namespace lotmaint::api
