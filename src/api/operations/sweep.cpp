#include "api/format/difference.hpp"
#include "api/format/read.hpp"
#include "api/format/read_sweep.hpp"
#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "study/policies.hpp"

namespace lotmaint::api {
namespace {

bool read_request(Request& request, int settings_index, Sweep& sweep) {
  return read_instance_document(request, sweep.base) &&
         request.read(settings_index, [&](const Field& root) { read_sweep(root, sweep); });
}

int read_index(const Field& item, const Sweep& sweep) {
  return static_cast<int>(item["index"].number({0, sweep.point_count() - 1.0, false, true}));
}

Record& add_variation(Record& out, const Variation& variation, std::string_view label,
                      const Series& numbers) {
  return out.text("input", variation.input->name)
      .text("label", label)
      .text("mode", variation.by_factor ? "factor" : "value")
      .number("current", current_value(variation, numbers));
}

void add_outcome(Record& out, const Instance& instance, const Result& result,
                 const Result& integrated) {
  const bool both = result.best && integrated.best;
  Record outcome;
  outcome.text("status", name_of(result.status))
      .number("total", result.best ? result.total() : infinity);
  add_actions(outcome, instance, result.best ? result.best->plan.actions : Actions())
      .json("saving", both ? write_saving(saving(integrated.total(), result.total())) : Json())
      .json("difference",
            both ? write_difference(difference_from_integrated(integrated, result)) : Json());
  out.record(name_of(result.policy), outcome);
}

std::string path_of(const Instance& instance, const Target& target) {
  const auto item = [](const std::string& list, int index) {
    return list + "/" + std::to_string(index);
  };
  if (target.owner == Owner::instance) return "";
  if (target.owner == Owner::product) return item("/products", target.index);
  if (target.owner == Owner::route)
    return item(item("/products", target.index) + "/routes", target.part);
  const int m =
      target.owner == Owner::machine ? target.index : instance.units[target.index].machine;
  const Machine& machine = instance.machines[m];
  std::string path = instance.lists_machines ? item("/machines", m) : "/machine";
  if (target.owner == Owner::machine) return path;
  if (machine.has_components) path = item(path + "/components", target.index - machine.units[0]);
  if (target.owner == Owner::service) return item(path + "/services", target.part);
  return target.owner == Owner::lifetime ? path + "/lifetime" : path;
}

void add_changes(Json& list, Instance& instance, const Variation& variation) {
  const FieldFacts& field = *variation.input->field;
  for (const Target& target : targets_of(instance, variation)) {
    const std::span<const double> numbers = target.numbers;
    Record change;
    change.text("path", child_path(path_of(instance, target), field.name));
    if (variation.input->is_pattern || !common_value(numbers)) {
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
  Json choices = Json::list();
  for (const Input& input : all_inputs()) {
    Variation variation{&input};
    const Series numbers = numbers_reached(instance, variation);
    if (!offers(instance, input)) continue;
    variation.by_factor = needs_factor(input, numbers);
    const Extent extent = default_extent(instance, variation, numbers);
    Record choice;
    add_variation(choice, variation, input.label, numbers)
        .flag("per_product", input.field->owner == Owner::product)
        .flag("per_machine", belongs_to_machines(input))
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
    std::string label = variation.input->label;
    if (variation.product) {
      label.append(" of ").append(sweep.base.products[*variation.product].name);
    }
    if (variation.unit) label.append(" of ").append(sweep.base.units[*variation.unit].name);
    if (variation.machine)
      label.append(" of ").append(sweep.base.machines[*variation.machine].name);
    if (variation.by_factor) label.append(" (factor)");
    Record axis;
    add_variation(axis, variation, label, numbers_reached(sweep.base, variation))
        .numbers("values", values)
        .append_to(axes);
  }
  Json& policies = out.list("policies");
  for (const Policy policy : sweep.policies) policies.push_back(Json::text(name_of(policy)));
  return out.take();
}

Json sweep_part_operation(Request& request) {
  Sweep sweep;
  if (!read_request(request, 1, sweep)) return {};
  const Part part = read_part(request, 2, sweep.point_count());
  Json points = Json::list();
  std::vector<Result> results;
  for (int point = part.from; point < part.to && !request.stopped(); ++point) {
    results = solve_policies(sweep.instance_at(point), sweep.policies, sweep.options,
                             {.pause = request.channel.pause}, results);
    if (!all_proved(results) && request.stopped()) break;
    Record outcomes;
    for (const Result& result : results) add_outcome(outcomes, sweep.base, result, results[0]);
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
      const Actions actions = point["pm"].is_null() && !point["machines"].given()
                                  ? Actions()
                                  : read_actions(point, sweep.base);
      std::optional<double> optimum;
      if (point["status"].text() == name_of(Status::optimal)) optimum = point["total"].number({});
      add_point(stretches, sweep, read_index(point, sweep), actions, optimum,
                {.pause = request.channel.pause});
    }
  };
  if (!read_request(request, 1, sweep) || !request.read(2, add_points)) return {};
  Json list = Json::list();
  for (const Stretch& stretch : stretches) {
    add_actions(Record()
                    .number("from", sweep.values_at(stretch.first)[0])
                    .number("to", sweep.values_at(stretch.last)[0]),
                sweep.base, stretch.actions)
        .append_to(list);
  }
  return list;
}

Json sweep_changes_operation(Request& request) {
  Sweep sweep;
  int point = 0;
  if (!read_request(request, 2, sweep) ||
      !request.read(1, [&](const Field& root) { point = read_index(root, sweep); })) {
    return {};
  }
  Instance instance = sweep.instance_at(point);
  Json changes = Json::list();
  for (const Axis& axis : sweep.axes) add_changes(changes, instance, axis.variation);
  return changes;
}

}  // namespace lotmaint::api
