#include "api/format/read_sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "api/format/read.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

constexpr int most_points = 2500;
constexpr int most_swept_lots = 2'000'000;  // Points times products times periods.

// What the axis may hold, if the instance is to stay within the format's limits.
Range range_of(const Instance& instance, const Variation& variation, const Series& numbers) {
  Range range = variation.input->range;
  if (variation.by_factor) {
    double largest = 1;
    for (const double number : numbers) largest = std::max(largest, std::abs(number));
    range.lowest = 0;
    range.highest /= largest;
  } else {
    range.whole = instance.whole_units && variation.input->field->is(field_flags::counts_units);
  }
  return range;
}

// The error lists those that this instance has.
const Input* read_input(const Field& field, Instance& instance) {
  const std::string wanted = field.given() ? field.text() : "";
  if (field.has_faults()) return nullptr;
  std::string choices;
  for (const Input& input : all_inputs()) {
    if (numbers_reached(instance, {&input}).empty()) continue;
    if (wanted == input.field->name) return &input;
    choices.append(choices.empty() ? "" : ", ").append(input.field->name);
  }
  field.fault((field.given() ? "There is no input " + in_quotes(wanted) + " to vary."
                             : "This is missing. It names the input to vary.") +
              " This instance has " + choices + ".");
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
    field.fault("This product may never be late, so it has no backorder cost to vary.");
  }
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
  sweep.axes.push_back(
      {variation, read_values(root, range_of(sweep.base, variation, numbers),
                              default_extent(sweep.base, variation, numbers), default_points)});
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
  return {std::clamp(extent.from, range.lowest, range.highest),
          std::clamp(extent.to, range.lowest, range.highest)};
}

void read_sweep(const Field& root, Sweep& sweep) {
  if (!root.object({"input", "from", "to", "points", "values", "mode", "product", "second",
                    "policies", "method", "time_limit", "gap"})) {
    return;
  }
  const Field second = root["second"];
  const int default_points = second.given() ? 11 : 21;
  read_axis(root, default_points, sweep);
  if (second.given() &&
      second.object({"input", "from", "to", "points", "values", "mode", "product"})) {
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
