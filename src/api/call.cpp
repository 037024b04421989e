#include "api/call.hpp"

#include <algorithm>
#include <utility>

#include "api/operations/operations.hpp"

namespace lotmaint::api {
namespace {

using Named = std::pair<std::string_view, Operation>;

constexpr std::array operations{
    Named{"solve", solve_operation},
    Named{"compare", compare_operation},
    Named{"intervals", intervals_operation},
    Named{"evaluate", evaluate_operation},
    Named{"judge", judge_operation},
    Named{"advance", advance_operation},
    Named{"states", states_operation},
    Named{"describe", describe_operation},
    Named{"saving", saving_operation},
    Named{"mean_life", mean_life_operation},
    Named{"export_model", export_operation},
    Named{"fit", fit_operation},
    Named{"simulate", simulate_operation},
    Named{"sweep_inputs", sweep_inputs_operation},
    Named{"sweep_outline", sweep_outline_operation},
    Named{"sweep_part", sweep_part_operation},
    Named{"sweep_summary", sweep_summary_operation},
    Named{"sweep_changes", sweep_changes_operation},
    Named{"experiment_outline", experiment_outline_operation},
    Named{"experiment_part", experiment_part_operation},
    Named{"experiment_summary", experiment_summary_operation},
    Named{"experiment_instance", experiment_instance_operation},
};

Json answer(std::string_view name, Request& request) {
  for (const auto& [known, operation] : operations) {
    if (known == name) return operation(request);
  }
  request.issues.push_back({"", "The core has no such operation."});
  return {};
}

}  // namespace

void call(std::string_view operation, const Documents& documents, const Channel& channel) {
  Request request(documents, channel);
  const Json value = answer(operation, request);
  if (request.issues.empty()) return request.send("value", value);
  Json issues = Json::list();
  for (const Issue& issue : request.issues) {
    Record().text("path", issue.path).text("message", issue.message).append_to(issues);
  }
  request.send("issues", issues);
}

}  // namespace lotmaint::api
