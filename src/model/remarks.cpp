#include "model/remarks.hpp"

#include <algorithm>

#include "model/words.hpp"

namespace lotmaint {
namespace {

std::string units_of(const Instance& instance, int p, double quantity) {
  return counted(quantity, "unit") + " of " + in_quotes(instance.products[p].name);
}

// Where there is only one, it goes without saying.
std::string on_machine(const Instance& instance, int m) {
  return instance.machine_count() == 1 ? "" : " on " + machine_label(instance, m);
}

std::string on_unit(const Instance& instance, int u) {
  return instance.is_single() ? "" : " on " + unit_label(instance, u);
}

Remark explain_unit(const Instance& instance, const Evaluation& evaluation, Rule rule, int u,
                    int t) {
  const Unit& unit = instance.units[u];
  const std::string period = period_label(instance, t);
  const std::string on = on_unit(instance, u);
  if (rule == Rule::first_pm) {
    return {"first_pm", "The plan must start with a PM, since " + unit_label(instance, u) +
                            " has no initial age."};
  }
  if (rule == Rule::pm_required) {
    return {"pm_required", "A PM is required" + on + " in " + period + ", but the plan has none."};
  }
  if (rule == Rule::pm_forbidden) {
    const char* action = evaluation.plan.actions[u][t] == full_pm ? "a PM" : "a service";
    return {"pm_forbidden",
            "The plan has " + (action + on) + " in " + period + ", where it is forbidden."};
  }
  if (rule == Rule::max_age) {
    const double age =
        evaluation.units[u][t].age + instance.running_time(instance.machines[unit.machine], t);
    return {"max_age", "At the end of " + period + ", " + unit_label(instance, u) +
                           " has the age " + in_words(age) + ", but the greatest allowed is " +
                           in_words(unit.max_age.value_or(0)) + "."};
  }
  return {"max_pm", "The plan has " + counted(pm_count(evaluation.plan.actions[u]), "PM") + on +
                        ", but the most allowed is " + in_words(unit.max_pm.value_or(0)) + "."};
}

Remark explain_lot(const Instance& instance, const Evaluation& evaluation, Rule rule, int r,
                   int t) {
  const Route& route = instance.routes[r];
  const std::string start = "In " + period_label(instance, t) + " the plan makes " +
                            units_of(instance, route.product, evaluation.plan.lots[r][t]) +
                            on_machine(instance, route.machine) + ", but ";
  if (rule == Rule::whole_units) return {"whole_units", start + "lots must be whole numbers."};
  if (rule == Rule::min_lot)
    return {"min_lot", start + "the minimum lot is " + in_words(route.min_lot) + "."};
  const double multiple = instance.products[route.product].lot_multiple.value_or(1);
  return {"lot_multiple", start + "lots must be multiples of " + in_words(multiple) + "."};
}

Remark explain_stock(const Instance& instance, const Evaluation& evaluation, Rule rule, int p,
                     int t) {
  const std::string start = "At the end of " + period_label(instance, t) + " the plan ";
  const std::string owed = units_of(instance, p, evaluation.backorder[p][t]);
  if (rule == Rule::late) return {"late", start + "owes " + owed + ", which may never be late."};
  if (rule == Rule::safety_stock) {
    return {"safety_stock", start + "is " + units_of(instance, p, evaluation.shortfall[p][t]) +
                                " short of a safety stock that must be kept."};
  }
  return {"final_backlog",
          "The plan ends owing " + owed + ", but all demand must be met by the end."};
}

void warn_of_unit(const Instance& instance, const Wear& wear, const Evaluation& evaluation, int u,
                  std::vector<Remark>& remarks) {
  const Machine& machine = instance.machines[instance.units[u].machine];
  if (instance.period_count() > 1 && !wear.pm_can_help()) {
    const std::string lifetime =
        instance.is_single() ? "this lifetime" : "the lifetime of " + unit_label(instance, u);
    remarks.push_back({"no_wear", "With " + lifetime +
                                      ", failures do not become more frequent with age, so PM "
                                      "cannot pay."});
  }
  std::vector<int> idle;
  for (int t = 0; t < instance.period_count(); ++t) {
    if (evaluation.units[u][t].uptime == 0 && instance.running_time(machine, t) > 0)
      idle.push_back(t);
  }
  if (idle.empty()) return;
  remarks.push_back({"no_capacity", "PM and repairs leave no capacity" + on_unit(instance, u) +
                                        " in " + period_list(instance, idle) +
                                        ". Check that all times are in the same unit."});
}

}  // namespace

Remark explain(const Instance& instance, const Evaluation& evaluation, const Violation& violation) {
  const Rule rule = violation.rule;
  const int t = violation.period.value_or(0);
  const int m = violation.machine.value_or(0);
  if (violation.unit) return explain_unit(instance, evaluation, rule, *violation.unit, t);
  if (violation.route) return explain_lot(instance, evaluation, rule, *violation.route, t);
  const std::string start = "In " + period_label(instance, t) + " the plan ";
  if (rule == Rule::route) {
    return {"route", start + "makes " +
                         in_quotes(instance.products[violation.product.value_or(0)].name) +
                         on_machine(instance, m) + ", where it has no route."};
  }
  if (violation.product) return explain_stock(instance, evaluation, rule, *violation.product, t);
  if (rule == Rule::crews) {
    return {"crews", start + "needs " + counted(evaluation.crews[t], "maintenance crew") +
                         ", but the plant has " + in_words(instance.crews[t]) + "."};
  }
  const double overtime = instance.machines[m].overtime_room(t);
  return {"capacity", start + "needs a capacity of " + in_words(evaluation.used[m][t]) + ", but " +
                          machine_label(instance, m) + " has " +
                          in_words(evaluation.capacity[m][t] + overtime) +
                          (overtime > 0 ? " with all its overtime." : ".")};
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

  for (int u = 0; u < instance.unit_count(); ++u) {
    warn_of_unit(instance, wear[u], evaluation, u, remarks);
  }
  return remarks;
}

}  // namespace lotmaint
