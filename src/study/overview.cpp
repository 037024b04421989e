#include "study/overview.hpp"

#include <utility>

namespace lotmaint {

Series demand_load(const Instance& instance) {
  Series load(instance.period_count());
  for (const Product& product : instance.products) {
    for (int t = 0; t < instance.period_count(); ++t) {
      load[t] += product.making.capacity_use * product.demand[t];
    }
  }
  return load;
}

WearCurve wear_curve(const Instance& instance, const Unit& unit) {
  constexpr int steps = 64;
  const double oldest =
      unit.initial_age.value_or(0) + Wear(instance, unit).time_between(0, instance.period_count());
  WearCurve curve{{0}, {0}};
  for (int step = 1; step <= steps; ++step) {
    curve.age.push_back(oldest * step / steps);
    curve.failures.push_back(expected_failures(unit.lifetime, 0, curve.age.back()));
  }
  return curve;
}

Tally::Tally(std::vector<Series> by_row_and_period)
    : cells(std::move(by_row_and_period)), by_row(cells.size()), by_period(cells[0].size()) {
  for (std::size_t p = 0; p < cells.size(); ++p) {
    for (std::size_t t = 0; t < by_period.size(); ++t) {
      by_row[p] += cells[p][t];
      by_period[t] += cells[p][t];
    }
    total += by_row[p];
  }
}

std::vector<Series> by_product(const Instance& instance, const std::vector<Series>& by_route) {
  std::vector<Series> sums(instance.products.size(), Series(instance.period_count()));
  for (int r = 0; r < instance.route_count(); ++r) {
    for (int t = 0; t < instance.period_count(); ++t)
      sums[instance.routes[r].product][t] += by_route[r][t];
  }
  return sums;
}

std::vector<Series> setup_counts(const Lots& lots) {
  std::vector<Series> counts = lots;
  for (Series& product : counts) {
    for (double& lot : product) lot = lot > 0 ? 1 : 0;
  }
  return counts;
}

}  // namespace lotmaint
