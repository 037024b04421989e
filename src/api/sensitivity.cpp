#include "api/difference.hpp"
#include "api/read_sweep.hpp"
#include "api/record.hpp"
#include "api/studies.hpp"
#include "api/study_common.hpp"
#include "api/write.hpp"
#include "study/policies.hpp"

namespace lotmaint::api {
namespace {

bool read_request(Request& request, int settings_index, Sweep& sweep) {
  return read_instance_document(request, sweep.base) &&
         read_document(request, settings_index,
                       [&](const Field& root) { read_sweep(root, sweep); });
}

int read_index(const Field& item, const Sweep& sweep) {
  return static_cast<int>(item["index"].number({0, sweep.point_count() - 1.0, false, true}));
}

Record& add_variation(Record& out, const Variation& variation, std::string_view label,
                      const Series& numbers) {
  return out.text("input", name_of(variation.input))
      .text("label", label)
      .text("mode", variation.by_factor ? "factor" : "value")
      .number("current", current_value(variation, numbers));
}

Record& add_pm(Record& out, const PmPlan& pm) {
  return out.json("pm", pm.empty() ? Json() : write_pm(pm));
}

void add_outcome(Record& out, const Result& result, const Result& integrated) {
  const bool both = result.best && integrated.best;
  Record outcome;
  outcome.text("status", name_of(result.status))
      .number("total", result.best ? result.total() : infinity)
      .json("pm", result.best ? write_pm(result.best->plan.pm) : Json())
      .json("saving", both ? write_saving(saving(integrated.total(), result.total())) : Json())
      .json("difference",
            both ? write_difference(difference_from_integrated(integrated, result)) : Json());
  out.record(name_of(result.policy), outcome);
}

void add_changes(Json& list, Instance& instance, const Variation& variation) {
  const Input input = variation.input;
  for (int p = 0; p < instance.product_count(); ++p) {
    const std::span<const double> numbers = numbers_of(instance, input, p);
    if (!variation.reaches(p) || numbers.empty()) continue;
    std::string path = of_lifetime(input) ? "/machine/lifetime" : "/machine";
    if (of_product(input)) path = child_path("/products", std::to_string(p));
    Record change;
    change.text("path", child_path(path, name_of(input)));
    if (is_pattern(input) || !common_value(numbers)) {
      change.numbers("value", numbers);
    } else {
      change.number("value", numbers[0]);
    }
    change.append_to(list);
  }
}

}  // namespace

Json sweep_inputs_operation(Request& request) {
  Instance instance;
  if (!read_instance_document(request, instance)) return {};
  Json choices = Json::array();
  for (int i = 0; i < input_count; ++i) {
    Variation variation{static_cast<Input>(i)};
    const Series numbers = numbers_reached(instance, variation);
    if (numbers.empty()) continue;
    variation.by_factor = needs_factor(variation.input, numbers);
    const Extent extent = default_extent(instance, variation, numbers);
    Record choice;
    add_variation(choice, variation, label_of(variation.input), numbers)
        .flag("per_product", of_product(variation.input))
        .number("from", extent.from)
        .number("to", extent.to)
        .append_to(choices);
  }
  return choices;
}

Json sweep_outline_operation(Request& request) {
  Sweep sweep;
  if (!read_request(request, 1, sweep)) return {};
  Record out;
  Json& axes = out.number("count", sweep.point_count()).list("axes");
  for (const auto& [variation, values] : sweep.axes) {
    std::string label = label_of(variation.input);
    if (variation.product)
      label.append(" of ").append(sweep.base.products[*variation.product].name);
    if (variation.by_factor) label.append(" (factor)");
    Record axis;
    add_variation(axis, variation, label, numbers_reached(sweep.base, variation))
        .numbers("values", values)
        .append_to(axes);
  }
  Json& policies = out.list("policies");
  for (const Policy policy : sweep.policies) policies.push_back(name_of(policy));
  return out.take();
}

Json sweep_part_operation(Request& request) {
  Sweep sweep;
  if (!read_request(request, 1, sweep)) return {};
  const Part part = read_part(request, 2, sweep.point_count());
  Json points = Json::array();
  for (int point = part.from; point < part.to && !stopped(request); ++point) {
    const std::vector<Result> results = solve_policies(
        sweep.instance_at(point), sweep.policies, sweep.options, {.pause = request.channel.pause});
    if (!all_proved(results) && stopped(request)) break;
    Record outcomes;
    for (const Result& result : results) add_outcome(outcomes, result, results[0]);
    Record()
        .number("index", point)
        .numbers("values", sweep.values_at(point))
        .record("policies", outcomes)
        .append_to(points);
  }
  return points;
}

// Of each point it needs only the index and the integrated policy's outcome.
Json sweep_summary_operation(Request& request) {
  Sweep sweep;
  std::vector<Stretch> stretches;
  const auto add_points = [&](const Field& points) {
    for (int i = 0; i < points.length(); ++i) {
      const Field point = points[i];
      PmPlan pm;
      if (const Field list = point["pm"]; !list.is_null()) {
        for (const double done : list.numbers(sweep.base.period_count(), {}))
          pm.push_back(done > 0);
      }
      std::optional<double> optimum;
      if (point["status"].text() == name_of(Status::optimal)) optimum = point["total"].number({});
      add_point(stretches, sweep, read_index(point, sweep), pm, optimum,
                {.pause = request.channel.pause});
    }
  };
  if (!read_request(request, 1, sweep) || !read_document(request, 2, add_points)) return {};
  Json list = Json::array();
  for (const Stretch& stretch : stretches) {
    add_pm(Record()
               .number("from", sweep.values_at(stretch.first)[0])
               .number("to", sweep.values_at(stretch.last)[0]),
           stretch.pm)
        .append_to(list);
  }
  return list;
}

Json sweep_changes_operation(Request& request) {
  Sweep sweep;
  int point = 0;
  if (!read_request(request, 2, sweep) ||
      !read_document(request, 1, [&](const Field& root) { point = read_index(root, sweep); })) {
    return {};
  }
  Instance instance = sweep.instance_at(point);
  Json changes = Json::array();
  for (const Axis& axis : sweep.axes) add_changes(changes, instance, axis.variation);
  return changes;
}

}  // namespace lotmaint::api
