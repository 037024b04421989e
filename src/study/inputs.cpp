#include "study/inputs.hpp"

#include <algorithm>
#include <cmath>

#include "study/statistics.hpp"

namespace lotmaint {

std::vector<Target> targets_of(Instance& instance, const Variation& variation) {
  const FieldFacts& field = *variation.input->field;
  std::vector<Target> targets;
  const auto add = [&](Owner owner, int index, auto& holder) {
    if (field.owner != owner) return;
    const std::span<double> numbers = slot_of(holder, field.name).numbers();
    if (!numbers.empty()) targets.push_back({index, numbers});
  };
  for (int m = 0; m < instance.machine_count(); ++m) add(Owner::machine, m, instance.machines[m]);
  for (int u = 0; u < instance.unit_count(); ++u) {
    add(Owner::unit, u, instance.units[u]);
    add(Owner::lifetime, u, instance.units[u].lifetime);
  }
  for (int p = 0; p < instance.product_count(); ++p) {
    if (variation.product.value_or(p) == p) add(Owner::product, p, instance.products[p]);
  }
  return targets;
}

Series numbers_reached(Instance& instance, const Variation& variation) {
  Series all;
  for (const Target& target : targets_of(instance, variation)) {
    all.insert(all.end(), target.numbers.begin(), target.numbers.end());
  }
  return all;
}

void vary(Instance& instance, const Variation& variation, double value) {
  const bool whole = instance.whole_units && variation.input->field->is(field_flags::counts_units);
  for (const Target& target : targets_of(instance, variation)) {
    for (double& number : target.numbers) {
      number = variation.by_factor ? tidy(number * value) : value;
      if (whole) number = std::round(number);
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
  if (current != 0) {
    // These fill the capacity, where a little goes a long way.
    if (spread == Spread::load) return times(0.8, 1.2);
    return spread == Spread::life || spread == Spread::log ? times(0.5, 1.5) : times(0, 2);
  }
  if (spread == Spread::age) return {0, instance.period_count() * instance.period_length};
  return {0, spread == Spread::time ? tidy(instance.period_length / 10) : 100};
}

}  // namespace lotmaint
