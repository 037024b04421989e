#include "model/remarks.hpp"

#include <algorithm>

#include "model/words.hpp"

namespace lotmaint {
namespace {

std::string units_of(const Instance& instance, int p, double quantity) {
  return counted(quantity, "unit") + " of " + in_quotes(instance.products[p].name);
}

}  // namespace

Remark explain(const Instance& instance, const Evaluation& evaluation, const Violation& violation) {
  const int t = violation.period.value_or(0);
  const int p = violation.product.value_or(0);
  const int m = violation.machine.value_or(0);
  const int u = violation.unit.value_or(0);
  const int r = violation.route.value_or(0);
  const std::string period = period_label(instance, t);
  const std::string owed = units_of(instance, p, evaluation.backorder[p][t]);
  switch (violation.rule) {
    case Rule::capacity:
      return {"capacity", "In " + period + " the plan needs a capacity of " +
                              in_words(evaluation.used[m][t]) + ", but the machine has " +
                              in_words(evaluation.capacity[m][t]) + "."};
    case Rule::late:
      return {"late",
              "At the end of " + period + " the plan owes " + owed + ", which may never be late."};
    case Rule::final_backlog:
      return {"final_backlog",
              "The plan ends owing " + owed + ", but all demand must be met by the end."};
    case Rule::whole_units:
      return {"whole_units", "In " + period + " the plan makes " +
                                 units_of(instance, p, evaluation.plan.lots[r][t]) +
                                 ", but lots must be whole numbers."};
    case Rule::first_pm:
      return {"first_pm", "The plan must start with a PM, since the machine has no initial age."};
    case Rule::pm_required:
      return {"pm_required", "A PM is required in " + period + ", but the plan has none."};
    case Rule::pm_forbidden:
      return {"pm_forbidden", "The plan has a PM in " + period + ", where it is forbidden."};
    case Rule::max_pm:
      break;
  }
  return {"max_pm", "The plan has " + counted(pm_count(evaluation.plan.actions[u]), "PM") +
                        ", but the most allowed is " +
                        in_words(instance.units[u].max_pm.value_or(0)) + "."};
}

std::vector<Remark> warnings(const Instance& instance, const std::vector<Wear>& wear,
                             const Evaluation& evaluation) {
  std::vector<Remark> remarks;

  std::vector<std::string> unmet;
  for (int p = 0; p < instance.product_count(); ++p) {
    const double owed = evaluation.backorder[p].back();
    if (owed > 0) unmet.push_back(units_of(instance, p, owed));
  }
  if (!unmet.empty() && instance.final_backlog_allowed) {
    remarks.push_back({"unmet_demand", "Demand is left unmet at the end: " + listed(unmet) +
                                           ". It costs only its backorder cost up to the last "
                                           "period, which may understate the loss."});
  }

  if (instance.period_count() > 1 && !wear[0].pm_can_help()) {
    remarks.push_back({"no_wear",
                       "With this lifetime, failures do not become more frequent with age, so PM "
                       "cannot pay."});
  }

  std::vector<int> idle;
  for (int t = 0; t < instance.period_count(); ++t) {
    if (evaluation.units[0][t].uptime == 0) idle.push_back(t);
  }
  if (!idle.empty()) {
    remarks.push_back({"no_capacity", "PM and repairs leave no capacity in " +
                                          period_list(instance, idle) +
                                          ". Check that all times are in the same unit."});
  }
  return remarks;
}

}  // namespace lotmaint
