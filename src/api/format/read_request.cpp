#include "api/format/read.hpp"
#include "solve/solve.hpp"

namespace lotmaint::api {

Policy read_policy(const Field& field) {
  return static_cast<Policy>(field.given() ? std::max(0, field.choice(policy_names)) : 0);
}

Options read_search_options(const Field& root) {
  Options options;
  if (root["method"].given()) {
    options.method = static_cast<Method>(std::max(0, root["method"].choice(method_names)));
  }
  options.time_limit = root["time_limit"].number(positives, options.time_limit);
  options.gap = root["gap"].number({.highest = 1}, options.gap);
  return options;
}

Options read_options(const Field& root, const Instance* instance) {
  if (!root.object({"policy", "method", "time_limit", "gap", "start"})) return {};
  const Policy policy = read_policy(root["policy"]);
  Options options = read_search_options(root);
  options.policy = policy;
  if (root["start"].given() && instance != nullptr)
    options.start = read_plan(root["start"], *instance);
  return options;
}

std::uint64_t read_seed(const Field& root) {
  return static_cast<std::uint64_t>(root["seed"].number({.highest = 1e15 - 1, .whole = true}, 1));
}

void add_policies(const Field& list, std::vector<Policy>& policies) {
  const int count = list.given() ? list.list("policies") : count_of(all_policies);
  if (count == 0) list.fault("This list needs at least one policy.");
  for (int i = 0; i < count; ++i) {
    const Policy policy = list.given() ? read_policy(list[i]) : all_policies[i];
    if (std::count(policies.begin(), policies.end(), policy) == 0) policies.push_back(policy);
  }
}

void check_method(const Field& root, const Instance& instance, const std::vector<Policy>& policies,
                  Options options) {
  for (const Policy policy : policies) {
    options.policy = policy;
    if (const auto reason = refusal(instance, options)) return root["method"].fault(*reason);
  }
}

}  // namespace lotmaint::api
