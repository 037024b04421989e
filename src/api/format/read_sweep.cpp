#include "api/format/read_sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "api/format/read.hpp"
#include "model/words.hpp"
#include "study/statistics.hpp"

namespace lotmaint::api {
namespace {

constexpr int most_points = 2500;
constexpr int most_swept_lots = 2'000'000;  // Points times products times periods.

// What the axis may hold, if the instance is to stay within the format's limits.
Range range_of(const Instance& instance, const Variation& variation, const Series& numbers) {
  Range range = variation.input->range;
  if (variation.input->name == "running_time") range.highest = instance.period_length;
  if (variation.by_factor) {
    double largest = range.highest < quantity_range.highest ? 1e-9 : 1;
    for (const double number : numbers) largest = std::max(largest, std::abs(number));
    range.lowest = range.lowest > 0 ? range.lowest / largest : 0;
    range.whole = false;
    range.highest /= largest;
  } else {
    range.whole = is_whole(instance, *variation.input);
  }
  return range;
}

// The error lists those that this instance has.
const Input* read_input(const Field& field, Instance& instance) {
  const std::string wanted = field.given() ? field.text() : "";
  if (field.has_faults()) return nullptr;
  std::string choices;
  std::string fault = field.given() ? "There is no input " + in_quotes(wanted) + " to vary."
                                    : "This is missing. It names the input to vary.";
  for (const Input& input : all_inputs()) {
    if (wanted == input.name && input.field->format > 1) {
      fault = "Give " + wanted + " a value in the instance first, and then it can be varied.";
    }
    if (numbers_reached(instance, {&input}).empty() || input.field->format > instance.format)
      continue;
    if (wanted == input.name) return &input;
    choices.append(choices.empty() ? "" : ", ").append(input.name);
  }
  field.fault(fault + " This instance has " + choices + ".");
  return nullptr;
}

void read_product(const Field& field, Instance& instance, Variation& variation) {
  if (!field.given()) return;
  if (variation.input->field->owner != Owner::product) {
    return field.fault("This input belongs to no product.");
  }
  const std::string name = field.text();
  if (field.has_faults()) return;
  for (int p = 0; p < instance.product_count(); ++p) {
    if (instance.products[p].name != name) continue;
    if (variation.product) return field.fault("Several products have this name.");
    variation.product = p;
  }
  if (!variation.product) return field.fault("There is no product " + in_quotes(name) + ".");
  if (numbers_reached(instance, variation).empty()) {
    field.fault(variation.input->name == "backorder_cost"
                    ? "This product may never be late, so it has no backorder cost to vary."
                    : "This product has no such input to vary.");
  }
}

// An index, or nothing after a fault.
template <class Item>
std::optional<int> find_named(const Field& field, std::span<const Item> items,
                              const std::string& noun) {
  const std::string name = field.text();
  for (int i = 0; i < count_of(items) && !field.has_faults(); ++i) {
    if (items[i].name == name) return i;
  }
  if (!field.has_faults()) field.fault("There is no " + noun + " " + in_quotes(name) + ".");
  return std::nullopt;
}

void read_place(const Field& root, Instance& instance, Variation& variation) {
  const Field machine = root["machine"];
  const Field component = root["component"];
  if (!machine.given() && !component.given()) return;
  const Field last = component.given() ? component : machine;
  if (!belongs_to_machines(*variation.input))
    return last.fault("This input belongs to no machine.");
  if (component.given() && variation.input->field->owner == Owner::machine) {
    return last.fault("This input belongs to the whole machine.");
  }
  if (machine.given())
    variation.machine = find_named<Machine>(machine, instance.machines, "machine");
  if (component.given() && !machine.has_faults()) {
    const int first = variation.machine ? instance.machines[*variation.machine].units[0] : 0;
    const std::size_t count = variation.machine ? instance.machines[*variation.machine].units.size()
                                                : instance.units.size();
    const auto found =
        find_named<Unit>(component, std::span(instance.units).subspan(first, count), "component");
    if (found) variation.unit = first + *found;
  }
  if (!last.has_faults() && numbers_reached(instance, variation).empty())
    last.fault("It has no such input to vary.");
}

void read_mode(const Field& root, const Series& numbers, Variation& variation) {
  static constexpr std::array names{"value", "factor"};
  const Field mode = root["mode"];
  variation.by_factor =
      mode.given() ? mode.choice(names) == 1 : needs_factor(*variation.input, numbers);
  // A range of costs must not pass for one of factors, nor flatten a shutdown unasked.
  if (!mode.given() && variation.by_factor && !variation.input->is_pattern &&
      (root["from"].given() || root["to"].given() || root["values"].given())) {
    mode.fault(
        "This input differs between periods or products. Choose the mode \"factor\" to multiply "
        "it, or \"value\" to make it the same everywhere.");
  }
}

Series read_values(const Field& root, const Range& range, Extent extent, int default_points) {
  const Field list = root["values"];
  if (list.given()) {
    if (root["from"].given() || root["to"].given() || root["points"].given()) {
      list.fault("Give either these values, or from, to and points.");
    }
    if (list.length() == 0) list.fault("This list needs at least one number.");
    return list.numbers(-1, range);
  }
  extent = {root["from"].number(range, extent.from), root["to"].number(range, extent.to)};
  const auto points =
      static_cast<int>(root["points"].number({1, most_points, false, true}, default_points));
  if (points > 1 && extent.from >= extent.to && !root["from"].has_faults() &&
      !root["to"].has_faults()) {
    root["to"].fault("The range must rise, but it runs from " + in_words(extent.from) + " to " +
                     in_words(extent.to) + ".");
  }
  Series values = evenly_spaced(extent, points);
  for (double& value : values) value = range.whole ? std::round(value) : value;
  return values;
}

void read_axis(const Field& root, int default_points, Sweep& sweep) {
  const Input* input = read_input(root["input"], sweep.base);
  if (input == nullptr) return;
  Variation variation{input};
  read_product(root["product"], sweep.base, variation);
  read_place(root, sweep.base, variation);
  const Series numbers = numbers_reached(sweep.base, variation);
  if (numbers.empty()) return;
  read_mode(root, numbers, variation);
  if (root["mode"].has_faults()) return;
  for (const Axis& axis : sweep.axes) {
    const Variation& first = axis.variation;
    if (first.overlaps(variation)) {
      root["input"].fault("The first input varies this already.");
    }
  }
  Series values = read_values(root, range_of(sweep.base, variation, numbers),
                              default_extent(sweep.base, variation, numbers), default_points);
  // Few whole numbers may lie in the range. Format 1's inputs keep their count, as released.
  if (input->field->format > 1 && !root["values"].given() && !root["points"].given()) {
    values.erase(std::unique(values.begin(), values.end()), values.end());
  }
  sweep.axes.push_back({variation, std::move(values)});
}

void check_size(const Field& root, const Sweep& sweep) {
  const int lots = sweep.base.route_count() * sweep.base.period_count();
  const int limit = std::min(most_points, most_swept_lots / lots);
  if (sweep.point_count() <= limit) return;
  root[root["values"].given() ? "values" : "points"].fault(
      "This sweep has " + counted(sweep.point_count(), "point") +
      ", and the limit for this instance is " + in_words(limit) + ".");
}

void check_wear(const Field& root, const Sweep& sweep) {
  for (std::size_t i = sweep.axes.size(); i-- > 0;) {
    const Input& input = *sweep.axes[i].variation.input;
    if (input.field->owner != Owner::lifetime && input.spread != Spread::age) continue;
    Instance probe = sweep.base;
    probe.products.clear();
    probe.routes.clear();
    for (int point = 0; point < sweep.point_count(); ++point) {
      Instance varied = probe;
      sweep.move_to(point, varied);
      const auto is_finite = [&](const Unit& unit) {
        return Wear(varied, unit).most_failures() <= most_expected_failures;
      };
      if (std::all_of(varied.units.begin(), varied.units.end(), is_finite)) continue;
      return (i == 0 ? root : root["second"])["input"].fault(
          "At " + in_words(sweep.values_at(point)[i]) +
          ", the expected failures overflow within the horizon. Narrow the range.");
    }
    return;
  }
}

}  // namespace

bool offers(Instance& instance, const Input& input) {
  const Series numbers = numbers_reached(instance, {&input});
  return input.field->format == 1 ? !numbers.empty() : greatest(numbers) > 0;
}

bool belongs_to_machines(const Input& input) {
  return input.field->owner != Owner::instance && input.field->owner != Owner::product;
}

bool needs_factor(const Input& input, const Series& numbers) {
  return input.is_pattern || !common_value(numbers);
}

std::optional<double> current_value(const Variation& variation, const Series& numbers) {
  return variation.by_factor ? 1 : common_value(numbers);
}

Extent default_extent(const Instance& instance, const Variation& variation, const Series& numbers) {
  const Range range = range_of(instance, variation, numbers);
  const double mean = sum(numbers) / static_cast<double>(numbers.size());
  const Extent extent =
      suggested_extent(instance, variation, current_value(variation, numbers).value_or(mean));
  const double highest = range.below_highest ? tidy(0.99 * range.highest) : range.highest;
  const double lowest = range.whole && range.above_lowest ? 1 : range.lowest;
  return {std::clamp(extent.from, lowest, highest), std::clamp(extent.to, lowest, highest)};
}

void read_sweep(const Field& root, Sweep& sweep) {
  if (!root.object({"input", "from", "to", "points", "values", "mode", "product", "machine",
                    "component", "second", "policies", "method", "time_limit", "gap"})) {
    return;
  }
  const Field second = root["second"];
  const int default_points = second.given() ? 11 : 21;
  read_axis(root, default_points, sweep);
  if (second.given() && second.object({"input", "from", "to", "points", "values", "mode", "product",
                                       "machine", "component"})) {
    read_axis(second, default_points, sweep);
  }
  sweep.policies.push_back(Policy::integrated);
  add_policies(root["policies"], sweep.policies);
  sweep.options = read_search_options(root);
  check_size(root, sweep);
  if (root.has_faults()) return;
  check_wear(root, sweep);
  check_method(root, sweep.base, sweep.policies, sweep.options);
}

}  // namespace lotmaint::api
