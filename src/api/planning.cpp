#include "api/planning.hpp"

#include <algorithm>
#include <utility>

#include "api/difference.hpp"
#include "api/read.hpp"
#include "api/write.hpp"
#include "solve/milp/model_file.hpp"

namespace lotmaint::api {
namespace {

// Reads the instance and the options, and if they are sound, answers with `work`.
template <class Work>
Json with_plant(Request& request, Work work) {
  const double start = now();
  const Instance instance = request.read(0, read_instance);
  Options options = request.read(1, read_options);
  if (!request.issues.empty()) return {};
  const Plant plant(instance);
  // Reading counts toward the limit, and writing the plan will take about as long again.
  options.time_limit = std::max(options.time_limit / 2, options.time_limit - 2 * (now() - start));
  Host host{.pause = request.channel.pause};
  if (request.channel.wants_events) {
    host.progress = [&](const Result& so_far, bool plan_changed) {
      request.send("progress", write_progress(instance, so_far, plan_changed));
    };
  }
  return work(plant, options, host);
}

bool refused(Request& request, const Plant& plant, const Options& options) {
  const std::optional<std::string> reason = refusal(plant, options);
  if (reason) request.issues.push_back({"/method", *reason});
  return reason.has_value();
}

}  // namespace

Json solve_operation(Request& request) {
  return with_plant(request, [&](const Plant& plant, const Options& options, const Host& host) {
    if (refused(request, plant, options)) return Json();
    return write_result(plant.instance, solve(plant, options, host));
  });
}

Json compare_operation(Request& request) {
  return with_plant(request, [&](const Plant& plant, const Options& options, const Host& host) {
    // No policy has more plans than the integrated one.
    if (refused(request, plant, {.method = options.method})) return Json();
    const auto send = [&](const Result& result) {
      if (request.channel.wants_events)
        request.send("result", write_result(plant.instance, result));
    };
    return write_comparison(plant.instance, compare(plant, options, host, send));
  });
}

Json intervals_operation(Request& request) {
  return with_plant(request, [&](const Plant& plant, const Options& options, const Host& host) {
    Json rows = Json::array();
    compare_intervals(plant, options, host, [&](const IntervalRow& row) {
      request.send("row", rows.emplace_back(write_interval(row)));
    });
    return rows;
  });
}

Json evaluate_operation(Request& request) {
  const Instance instance = request.read(0, read_instance);
  if (!request.issues.empty()) return {};
  Plan plan = request.read(1, [&](const Field& root) { return read_plan(root, instance); });
  if (!request.issues.empty()) return {};
  const Wear wear(instance);
  return write_evaluation(instance, wear, evaluate(instance, wear, std::move(plan)));
}

Json describe_operation(Request& request) {
  const Instance instance = request.read(0, read_instance);
  return request.issues.empty() ? write_description(instance) : Json();
}

Json export_operation(Request& request) {
  const Instance instance = request.read(0, read_instance);
  const int format = request.read(1, [](const Field& root) {
    static constexpr std::array names{"lp", "mps"};
    return root["format"].choice(names);
  });
  if (!request.issues.empty()) return {};
  return model_file(Plant(instance), static_cast<ModelFormat>(format));
}

Json saving_operation(Request& request) {
  return request.read(0, [](const Field& root) {
    if (root["nested"].given()) return write_difference(read_difference(root));
    const double cost = root["cost"].number({});
    return write_saving(saving(cost, root["other"].number({})));
  });
}

}  // namespace lotmaint::api
