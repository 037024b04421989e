// From JSON to the model's types. This is all the validation there is: what comes out can be used
// as it stands, provided that no issue was noted.
#pragma once

#include <array>
#include <cstdint>

#include "api/json/field.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"
#include "solve/common/options.hpp"

namespace lotmaint::api {

// In the order of their enums.
inline constexpr std::array policy_names{"integrated", "cyclical", "sequential",
                                         "production_first"};
inline constexpr std::array status_names{"optimal", "feasible", "infeasible", "unknown"};
inline constexpr std::array method_names{"auto", "glpk", "enumerate", "branch_and_price"};

// Leaves room to multiply by a cost, add up, and still stay finite.
constexpr double most_expected_failures = 1e200;

// Returns it, or 0 if it is too new to read. `what` starts the message, as in "This instance".
int read_format(const Field& format, const char* what);

Instance read_instance(const Field& root);
Plan read_plan(const Field& root, const Instance& instance);
Actions read_actions(const Field& root, const Instance& instance);

Policy read_policy(const Field& field);
// Without a sound instance, `start` is not read.
Options read_options(const Field& root, const Instance* instance);
// Only `method`, `time_limit` and `gap`, from an object that may hold more.
Options read_search_options(const Field& root);
std::uint64_t read_seed(const Field& root);

// Adds those that `policies` lacks: the list's, or all four if it is not given.
void add_policies(const Field& list, std::vector<Policy>& policies);

// Notes an issue if the method cannot take on the instance under one of the policies.
void check_method(const Field& root, const Instance& instance, const std::vector<Policy>& policies,
                  Options options);

}  // namespace lotmaint::api
