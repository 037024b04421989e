#include "study/inputs.hpp"

#include <algorithm>
#include <cmath>

#include "study/statistics.hpp"

namespace lotmaint {

std::vector<Target> targets_of(Instance& instance, const Variation& variation) {
  const FieldFacts& field = *variation.input->field;
  std::vector<Target> targets;
  const auto add = [&](Owner owner, int index, auto& holder, int part = 0) {
    if (field.owner != owner && owner != Owner::route) return;
    const std::span<double> numbers = slot_of(holder, field.name).numbers();
    if (!numbers.empty()) targets.push_back({owner, index, part, numbers});
  };
  const auto reaches = [](std::optional<int> chosen, int index) {
    return chosen.value_or(index) == index;
  };
  add(Owner::instance, 0, instance);
  for (int m = 0; m < instance.machine_count(); ++m) {
    if (reaches(variation.machine, m)) add(Owner::machine, m, instance.machines[m]);
  }
  for (int u = 0; u < instance.unit_count(); ++u) {
    Unit& unit = instance.units[u];
    if (!reaches(variation.machine, unit.machine) || !reaches(variation.unit, u)) continue;
    add(Owner::unit, u, unit);
    add(Owner::component, u, unit.part);
    add(Owner::lifetime, u, unit.lifetime);
    for (int s = 0; s < count_of(unit.services); ++s) add(Owner::service, u, unit.services[s], s);
  }
  for (int p = 0; p < instance.product_count(); ++p) {
    if (!reaches(variation.product, p)) continue;
    Product& product = instance.products[p];
    add(Owner::product, p, product);
    for (int k = 0; k < count_of(product.routes); ++k) {
      Route& route = instance.routes[product.routes[k]];
      if (std::count(route.overrides.begin(), route.overrides.end(), field.name) > 0)
        add(Owner::route, p, route, k);
    }
  }
  return targets;
}

bool is_whole(const Instance& instance, const Input& input) {
  return input.range.whole || (instance.whole_units && input.field->is(field_flags::counts_units));
}

Series numbers_reached(Instance& instance, const Variation& variation) {
  Series all;
  for (const Target& target : targets_of(instance, variation)) {
    all.insert(all.end(), target.numbers.begin(), target.numbers.end());
  }
  return all;
}

void vary(Instance& instance, const Variation& variation, double value) {
  const bool whole = is_whole(instance, *variation.input);
  for (const Target& target : targets_of(instance, variation)) {
    for (double& number : target.numbers) {
      number = variation.by_factor ? tidy(number * value) : value;
      if (whole)
        number = std::max(std::round(number), variation.input->range.above_lowest ? 1.0 : 0.0);
    }
  }
  instance.refresh_routes();
}

std::optional<double> common_value(std::span<const double> numbers) {
  const auto same = [&](double number) { return number == numbers[0]; };
  if (numbers.empty() || !std::all_of(numbers.begin(), numbers.end(), same)) return std::nullopt;
  return numbers[0];
}

Extent suggested_extent(const Instance& instance, const Variation& variation, double current) {
  const Spread spread = variation.input->spread;
  const auto times = [&](double low, double high) {
    return Extent{tidy(current * low), tidy(current * high)};
  };
  if (spread == Spread::log && !variation.by_factor) return {tidy(current - 1), tidy(current + 1)};
  if (spread == Spread::count && !variation.by_factor)
    return {0, std::max(current + 1, 1.0 * instance.unit_count())};
  if (spread == Spread::share && !variation.by_factor)
    return {tidy(current / 2), tidy(0.5 + current / 2)};
  if (current != 0) {
    // These fill the capacity, where a little goes a long way.
    if (spread == Spread::load) return times(0.8, 1.2);
    return spread == Spread::life || spread == Spread::log ? times(0.5, 1.5) : times(0, 2);
  }
  if (spread == Spread::age) return {0, instance.period_count() * instance.period_length};
  return {0, spread == Spread::time ? tidy(instance.period_length / 10) : 100};
}

}  // namespace lotmaint
