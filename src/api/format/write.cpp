#include "api/format/write.hpp"

#include "api/format/difference.hpp"
#include "api/format/read.hpp"

namespace lotmaint::api {
namespace {

constexpr std::array phase_names{"presolve",       "first_plan", "root",        "tree",
                                 "neighbourhoods", "windows",    "stock_table", "glpk"};
static_assert(phase_names.size() == PhaseTimes().size());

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

void add_result(const Instance& instance, const Result& result, Record& out) {
  out.number("format", instance.format)
      .text("status", name_of(result.status))
      .text("policy", name_of(result.policy))
      .text("method", method_names[static_cast<int>(result.method)]);
  if (result.best) {
    out.json("cost", write_cost(instance, result.best->cost));
    out.number("lower_bound", result.lower_bound).number("gap", result.gap());
    add_plan(out, instance, *result.best);
  } else {
    out.text("message", result.message);
    if (result.status == Status::unknown) out.number("lower_bound", result.lower_bound);
  }
  add_warnings(result.warnings, out);
  Record phases;
  for (std::size_t i = 0; i < phase_names.size(); ++i) {
    if (result.phases[i] > 0) phases.number(phase_names[i], result.phases[i]);
  }
  out.record("stats", Record()
                          .number("seconds", result.seconds)
                          .number("nodes", result.nodes)
                          .record("phases", phases));
}

}  // namespace

const char* name_of(Policy policy) { return policy_names[static_cast<int>(policy)]; }

const char* name_of(Status status) { return status_names[static_cast<int>(status)]; }

Json write_saving(const Saving& saving) {
  return Record().number("amount", saving.amount).number("share", saving.share).take();
}

Json write_evaluation(const Instance& instance, const std::vector<Wear>& wear,
                      const Evaluation& evaluation) {
  Record out;
  Json& violations = out.number("format", instance.format)
                         .flag("feasible", evaluation.feasible())
                         .list("violations");
  for (const Violation& violation : evaluation.violations) {
    Record entry;
    add_remark(explain(instance, evaluation, violation), entry);
    if (violation.period) entry.number("period", *violation.period + 1);
    if (violation.product) entry.number("product", *violation.product);
    if (instance.format > 1 && violation.unit) {
      add_place(entry, instance, *violation.unit);
    } else if (instance.format > 1 && violation.machine) {
      entry.number("machine", *violation.machine);
    }
    entry.append_to(violations);
  }
  out.json("cost", write_cost(instance, evaluation.cost));
  add_plan(out, instance, evaluation);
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
      .number("seconds", so_far.seconds)
      .number("nodes", so_far.nodes);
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
