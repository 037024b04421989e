// Every call that the core answers, with its documents.
//
// A sweep or an experiment can be shared among workers. Its `_outline` checks the settings and
// gives the `count` of its items. Each `_part` takes one more document, {from, to}, and lists the
// items that it has solved. Its `_summary` takes all of those, in order, as that document.
#pragma once

#include "api/operations/request.hpp"

namespace lotmaint::api {

// Instance, options.
Json solve_operation(Request& request);
Json compare_operation(Request& request);
Json intervals_operation(Request& request);
// Instance.
Json describe_operation(Request& request);
// Instance, plan.
Json evaluate_operation(Request& request);
// Instance, plan, {policy, rival, integrated}. The last two are results, and may be left out.
Json judge_operation(Request& request);
// Instance, plan, {periods}.
Json advance_operation(Request& request);
// Instance, plan, {machine, period}.
Json states_operation(Request& request);
// Instance, {format}.
Json export_operation(Request& request);
// {cost, other}.
Json saving_operation(Request& request);
// {lifetime, mean}. With a mean, the lifetime is first rescaled to it.
Json mean_life_operation(Request& request);

// The history.
Json fit_operation(Request& request);

// Instance, settings.
Json simulate_operation(Request& request);
Json sweep_outline_operation(Request& request);
Json sweep_part_operation(Request& request);
Json sweep_summary_operation(Request& request);
// Instance.
Json sweep_inputs_operation(Request& request);
// Instance, {index}, settings. Lists the changes that make the instance that point's.
Json sweep_changes_operation(Request& request);

// Settings.
Json experiment_outline_operation(Request& request);
Json experiment_part_operation(Request& request);
Json experiment_summary_operation(Request& request);
Json experiment_instance_operation(Request& request);

}  // namespace lotmaint::api
