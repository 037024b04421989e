#include "study/simulate.hpp"

#include <utility>

#include "api/format/read.hpp"
#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "model/words.hpp"
#include "study/policies.hpp"

namespace lotmaint::api {
namespace {

constexpr double most_runs = 1e6;
constexpr double most_simulated_lots = 1e9;  // Runs times products times periods.

struct RiskRequest {
  Instance instance;
  RiskSettings settings;
  Options options;
  std::vector<Policy> policies;
  std::optional<Plan> plan;
};

void read_settings(const Field& root, RiskRequest& study) {
  if (!root.object({"runs", "seed", "plan", "policies", "policy", "late_cost", "method",
                    "time_limit", "gap"})) {
    return;
  }
  const Instance& instance = study.instance;
  RiskSettings& settings = study.settings;
  const Field runs = root["runs"];
  settings.runs = static_cast<int>(runs.number({1, most_runs, false, true}, settings.runs));
  const int lots = instance.route_count() * instance.period_count();
  if (settings.runs > most_simulated_lots / lots) {
    runs.fault("For an instance of this size, the limit is " +
               counted(static_cast<int>(most_simulated_lots / lots), "run") + ".");
  }
  settings.seed = read_seed(root);
  if (const Field cost = root["late_cost"]; cost.given())
    settings.late_cost = cost.number(cost_range);
  study.options = read_search_options(root);
  if (const Field plan = root["plan"]; plan.given()) study.plan = read_plan(plan, instance);
  if (const Field policy = root["policy"]; policy.given()) {
    study.policies.push_back(read_policy(policy));
  }
  if (const Field list = root["policies"];
      list.given() || (!study.plan && study.policies.empty())) {
    add_policies(list, study.policies);
  }
  check_method(root, instance, study.policies, study.options);
}

Record& add_estimate(Record& out, const Estimate& estimate) {
  return out.number("mean", estimate.mean).number("standard_error", estimate.standard_error);
}

void add_costs(Record& out, const Instance& instance, const Risk& risk) {
  Record cost;
  add_estimate(cost, risk.cost);
  for (const auto& [name, percent] : {std::pair{"p5", 5}, {"p50", 50}, {"p95", 95}, {"max", 100}}) {
    cost.number(name, percentile(risk.costs, percent));
  }
  out.record("cost", cost.number("min", risk.costs.front()))
      .json("mean_cost", write_cost(instance, risk.mean_cost))
      .json("excess", write_saving(risk.excess));
}

void add_service(Record& out, const Risk& risk) {
  out.number("fill_rate", risk.fill_rate)
      .number("planned_fill_rate", risk.planned_fill_rate)
      .number("late_chance", risk.late_chance)
      .number("unmet", risk.unmet)
      .record("periods", Record()
                             .numbers("shortfall_chance", risk.shortfall_chance)
                             .numbers("expected_failures", risk.expected_failures)
                             .numbers("mean_failures", risk.mean_failures)
                             .numbers("failure_variance", risk.failure_variance));
}

void add_units(Json& list, const Instance& instance, const Evaluation& planned, const Risk& risk) {
  for (int u = 0; u < instance.unit_count(); ++u) {
    Series expected;
    for (const UnitPeriod& period : planned.units[u]) expected.push_back(period.failures);
    Record unit;
    add_place(unit, instance, u)
        .text("name", instance.units[u].name)
        .numbers("expected_failures", expected)
        .numbers("mean_failures", risk.unit_failures[u])
        .append_to(list);
  }
}

std::string late_cost_words(const RiskRequest& study) {
  const Series costs = late_costs(study.instance, study.settings);
  std::vector<std::string> each;
  for (int p = 0; p < study.instance.product_count(); ++p) {
    const Product& product = study.instance.products[p];
    if (!product.may_be_late())
      each.push_back(in_words(costs[p], 4) + " for " + in_quotes(product.name));
  }
  return each.empty() ? "its backorder cost" : listed(each);
}

// `result` is null for the given plan.
void add_warnings(Json& list, const RiskRequest& study, const Result* result,
                  const Evaluation& planned, const Risk& risk) {
  const auto warn = [&](const char* code, std::string_view message) {
    Record().text("code", code).text("message", message).append_to(list);
  };
  if (result != nullptr && result->status != Status::optimal) {
    warn("not_proved", "This plan is not proved best, so another search may find another.");
  }
  if (!planned.feasible()) {
    warn("broken_rule", explain(study.instance, planned, planned.violations[0]).message);
  }
  if (risk.late_chance > 0) {
    warn("late",
         "In some runs, demand that may not be late is late. It lowers the fill rate. "
         "For each unit and period it is charged " +
             late_cost_words(study) + ".");
  }
}

void send_progress(const Request& request, int done, int total) {
  request.send("progress", Record().number("done", done).number("total", total).take());
}

Simulation run(const Request& request, const RiskRequest& study,
               const std::vector<const Evaluation*>& plans) {
  constexpr double report_interval = 0.1;
  double next_report = now() + report_interval;
  Simulation simulation = simulate(study.instance, plans, study.settings, [&](int runs) {
    if (now() >= next_report) {
      send_progress(request, runs, study.settings.runs);
      next_report = now() + report_interval;
    }
    return request.stopped();
  });
  send_progress(request, simulation.runs, study.settings.runs);
  return simulation;
}

}  // namespace

Json simulate_operation(Request& request) {
  RiskRequest study;
  const Instance& instance = study.instance;
  if (!read_instance_document(request, study.instance) ||
      !request.read(1, [&](const Field& root) { read_settings(root, study); })) {
    return {};
  }
  send_progress(request, 0, study.settings.runs);
  const std::vector<Result> results =
      solve_policies(instance, study.policies, study.options, {.pause = request.channel.pause});
  const bool searches_ended = all_proved(results) || !request.stopped();

  Evaluation given;
  std::vector<const Evaluation*> plans;
  if (study.plan) {
    given = evaluate(instance, wear_of(instance), std::move(*study.plan));
    plans.push_back(&given);
  }
  for (const Result& result : results) {
    if (result.best) plans.push_back(&*result.best);
  }
  const Simulation simulation = run(request, study, plans);

  Record out;
  out.number("seed", study.settings.seed)
      .number("runs", simulation.runs)
      .flag("complete", searches_ended && (plans.empty() || simulation.runs == study.settings.runs))
      .json("period_names", Json::texts(instance.period_names))
      .numbers("bins", simulation.bins);
  Json& without_plan = out.list("without_plan");
  for (const Result& result : results) {
    if (result.best) continue;
    Record()
        .text("policy", name_of(result.policy))
        .text("status", name_of(result.status))
        .text("message", result.message)
        .append_to(without_plan);
  }
  Json& list = out.list("plans");
  const auto add = [&](const Result* result) {
    const Evaluation& planned = *plans[list.size()];
    const Risk& risk = simulation.risks[list.size()];
    Record entry;
    entry.text("policy", result != nullptr ? name_of(result->policy) : "given");
    if (result != nullptr) entry.text("status", name_of(result->status));
    add_actions(entry, instance, planned.plan.actions).number("planned_cost", planned.cost.total());
    add_costs(entry, instance, risk);
    if (list.size() > 0) {
      Record difference;
      entry.record("difference", add_estimate(difference, risk.difference)
                                     .number("dearer_chance", risk.dearer_chance)
                                     .number("cheaper_chance", risk.cheaper_chance));
    }
    add_service(entry, risk);
    if (instance.format > 1) add_units(entry.list("units"), instance, planned, risk);
    add_warnings(entry.numbers("histogram", risk.histogram).list("warnings"), study, result,
                 planned, risk);
    entry.append_to(list);
  };
  if (study.plan) add(nullptr);
  for (const Result& result : results) {
    if (result.best) add(&result);
  }
  return out.take();
}

}  // namespace lotmaint::api
