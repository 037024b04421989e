#include "api/format/write.hpp"

#include <utility>

#include "api/format/difference.hpp"
#include "api/format/read.hpp"
#include "study/overview.hpp"

namespace lotmaint::api {
namespace {

Series as_numbers(const Schedule& pm) { return {pm.begin(), pm.end()}; }

std::optional<double> with_plan(const Result& result, double (Result::*figure)() const) {
  return result.best ? std::optional((result.*figure)()) : std::nullopt;
}

void add_remark(const Remark& remark, Record& out) {
  out.text("code", remark.code).text("message", remark.message);
}

void add_warnings(const std::vector<Remark>& remarks, Record& out) {
  Json& list = out.list("warnings");
  for (const Remark& remark : remarks) {
    Record entry;
    add_remark(remark, entry);
    entry.append_to(list);
  }
}

void add_machine(const Instance& instance, const Evaluation& evaluation, Record& periods,
                 Record& totals) {
  const auto add = [&](const char* name, double UnitPeriod::*member, double divisor) {
    Series series;
    for (const UnitPeriod& period : evaluation.units[0]) series.push_back(period.*member / divisor);
    periods.numbers(name, series);
    return sum(series);
  };
  add("age", &UnitPeriod::age, 1);
  totals.number("pm", pm_count(evaluation.plan.actions[0]));
  totals.number("failures", add("failures", &UnitPeriod::failures, 1));
  totals.number("availability", add("availability", &UnitPeriod::uptime, instance.period_length) /
                                    instance.period_count());
  periods.numbers("capacity", evaluation.capacity[0]).numbers("used", evaluation.used[0]);
  totals.number("capacity", sum(evaluation.capacity[0])).number("used", sum(evaluation.used[0]));
}

void add_plan(const Instance& instance, const Evaluation& evaluation, Record& out) {
  const std::array<std::pair<const char*, Tally>, 4> tallies{{
      {"production", Tally(evaluation.plan.lots)},
      {"inventory", Tally(evaluation.inventory)},
      {"backorder", Tally(evaluation.backorder)},
      {"setup", Tally(setup_counts(evaluation.plan.lots))},
  }};
  Record periods;
  Record totals;
  add_machine(instance, evaluation, periods, totals);
  for (const auto& [name, tally] : tallies) {
    periods.numbers(name, tally.by_period);
    totals.number(name, tally.total);
  }
  add_actions(out, instance, evaluation.plan.actions).record("periods", periods);

  Json& products = out.list("products");
  double all_demand = 0;
  for (int p = 0; p < instance.product_count(); ++p) {
    const double demand = sum(instance.products[p].demand);
    all_demand += demand;
    Record product;
    Record own_totals;
    product.text("name", instance.products[p].name);
    own_totals.number("demand", demand);
    for (const auto& [name, tally] : tallies) {
      product.numbers(name, tally.cells[p]);
      own_totals.number(name, tally.by_product[p]);
    }
    product.record("totals", own_totals).append_to(products);
  }
  out.record("totals", totals.number("demand", all_demand));
}

void add_result(const Instance& instance, const Result& result, Record& out) {
  out.number("format", 1)
      .text("status", name_of(result.status))
      .text("policy", name_of(result.policy))
      .text("method", method_names[static_cast<int>(result.method)]);
  if (result.best) {
    out.json("cost", write_cost(result.best->cost));
    out.number("lower_bound", result.lower_bound).number("gap", result.gap());
    add_plan(instance, *result.best, out);
  } else {
    out.text("message", result.message);
    if (result.status == Status::unknown) out.number("lower_bound", result.lower_bound);
  }
  add_warnings(result.warnings, out);
  out.record("stats", Record().number("seconds", result.seconds).number("nodes", result.nodes));
}

}  // namespace

const char* name_of(Policy policy) { return policy_names[static_cast<int>(policy)]; }

const char* name_of(Status status) { return status_names[static_cast<int>(status)]; }

Json write_cost(const Cost& cost) {
  Record out;
  out.number("total", cost.total())
      .number("maintenance", cost.maintenance())
      .number("production", cost.production());
  for (const CostPart& part : cost_parts) out.number(part.name, cost.*part.amount);
  return out.take();
}

Record& add_actions(Record& out, const Instance& /*instance*/, const Actions& actions) {
  return out.json("pm", actions.empty() ? Json() : Json::numbers(as_numbers(actions[0])));
}

Json write_saving(const Saving& saving) {
  return Record().number("amount", saving.amount).number("share", saving.share).take();
}

Json write_evaluation(const Instance& instance, const std::vector<Wear>& wear,
                      const Evaluation& evaluation) {
  Record out;
  Json& violations =
      out.number("format", 1).flag("feasible", evaluation.feasible()).list("violations");
  for (const Violation& violation : evaluation.violations) {
    Record entry;
    add_remark(explain(instance, evaluation, violation), entry);
    if (violation.period) entry.number("period", *violation.period + 1);
    if (violation.product) entry.number("product", *violation.product);
    entry.append_to(violations);
  }
  out.json("cost", write_cost(evaluation.cost));
  add_plan(instance, evaluation, out);
  add_warnings(warnings(instance, wear, evaluation), out);
  return out.take();
}

Json write_result(const Instance& instance, const Result& result) {
  Record out;
  add_result(instance, result, out);
  return out.take();
}

Json write_progress(const Instance& instance, const Result& so_far, bool plan_changed) {
  Record out;
  out.text("policy", name_of(so_far.policy))
      .number("cost", with_plan(so_far, &Result::total))
      .number("lower_bound", so_far.lower_bound)
      .number("gap", with_plan(so_far, &Result::gap))
      .number("seconds", so_far.seconds);
  if (plan_changed) out.json("result", write_result(instance, so_far));
  return out.take();
}

Json write_comparison(const Instance& instance, const Comparison& comparison) {
  const Result& integrated = comparison[static_cast<int>(Policy::integrated)];
  Record out;
  for (const Result& result : comparison) {
    Record entry;
    add_result(instance, result, entry);
    if (result.best && integrated.best) {
      entry.json("saving", write_saving(saving(integrated.total(), result.total())));
      entry.json("difference", write_difference(difference_from_integrated(integrated, result)));
    }
    out.record(name_of(result.policy), entry);
  }
  return out.take();
}

Json write_interval(const Instance& instance, const IntervalRow& row) {
  const Result& result = row.result;
  Record out;
  add_actions(out.number("interval", row.interval), instance, row.actions)
      .text("status", name_of(result.status))
      .number("maintenance", row.maintenance)
      .number("production",
              result.best ? std::optional(result.best->cost.production()) : std::nullopt)
      .number("total", with_plan(result, &Result::total));
  if (!result.best) out.text("message", result.message);
  return out.take();
}

}  // namespace lotmaint::api
