#include "solve/presolve/obstacles.hpp"

#include <algorithm>

#include "model/words.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {
namespace {

std::string pm_choice(Policy policy) {
  if (policy == Policy::cyclical) return "any fixed PM interval";
  return policy == Policy::sequential ? "the cheapest PM plan" : "any allowed PM plan";
}

std::string why_no_schedule(const Problem& problem, int u) {
  const Instance& instance = problem.instance;
  const Unit& unit = instance.units[u];
  const std::string label = unit_label(instance, u);
  for (int t = 0; t < problem.periods; ++t) {
    if (!passes_max_age(instance, unit, t, 0)) continue;
    return "In " + period_label(instance, t) + ", " + label +
           " runs for longer than its greatest age of " + in_words(unit.max_age.value_or(0)) +
           ", even straight after a PM.";
  }
  const bool is_cyclical = problem.scope.policy == Policy::cyclical;
  const std::string start = is_cyclical ? "No fixed PM interval" : "No PM plan";
  if (unit.max_age) {
    return start + " keeps " + label + " within its greatest age of " + in_words(*unit.max_age) +
           ", given the required and forbidden periods and the limit on the number of PMs.";
  }
  return start + (instance.is_single() ? "" : " for " + label) +
         " keeps to the required and forbidden periods and the limit on the number of PMs.";
}

// Names the units that no path spares an action in one period.
std::optional<std::string> crew_clash(const Problem& problem) {
  const Instance& instance = problem.instance;
  std::vector<std::vector<bool>> spared(instance.units.size(), std::vector<bool>(problem.periods));
  for (const RunGraph& graph : problem.graphs) {
    for (int place = 0; place < count_of(graph.units); ++place) {
      const int u = graph.units[place].unit;
      for (int r = 0; r < count_of(graph.runs); ++r) {
        const Run& run = graph.runs[r];
        const bool continues = r > 0 && run.continues(graph.runs[r - 1]);
        const bool acts = takes_crew(instance.units[u], run.start, action_in(run.acts, place));
        const int first = continues ? graph.runs[r - 1].end : run.start + (acts ? 1 : 0);
        for (int t = first; t < run.end; ++t) spared[u][t] = true;
      }
    }
  }
  for (int t = 0; t < problem.periods; ++t) {
    std::vector<std::string> names;
    for (int u = 0; u < instance.unit_count(); ++u) {
      if (!spared[u][t]) names.push_back(unit_label(instance, u));
    }
    if (count_of(names) <= instance.crews[t]) continue;
    return "In " + period_label(instance, t) + ", " + listed(names) +
           (names.size() == 1 ? " needs" : " each need") + " a maintenance crew" +
           (problem.scope.policy == Policy::cyclical ? " under any fixed PM interval" : "") +
           ", but the plant has " +
           (instance.crews[t] == 0 ? "none" : "only " + in_words(instance.crews[t])) + " then.";
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> plain_obstacle(const Problem& problem) {
  for (const RunGraph& graph : problem.graphs) {
    if (graph.runs.empty()) return why_no_schedule(problem, graph.units[0].unit);
  }
  if (problem.crews_bind) {
    if (auto clash = crew_clash(problem)) return clash;
  }
  std::optional<std::string> shortage = find_shortage(problem);
  if (shortage && !is_unrestricted(problem.scope.policy)) {
    shortage->insert(shortage->size() - 1, " under " + pm_choice(problem.scope.policy));
  }
  return shortage;
}

std::string why_no_actions(const Problem& problem) {
  const std::string under =
      problem.scope.policy == Policy::cyclical ? " under any fixed PM intervals" : "";
  if (!problem.crews_bind) {
    return "No PM plan keeps every unit within its greatest age and its limit on the number of "
           "PMs" +
           under + ".";
  }
  return "There are too few maintenance crews for the PMs that the required periods and the "
         "greatest ages call for" +
         under + ".";
}

std::string why_no_lots(const Problem& problem) {
  const Instance& instance = problem.instance;
  std::vector<std::string> ruled;
  for (const Product& product : instance.products) {
    if (has_lot_rules(instance, product)) ruled.push_back(in_quotes(product.name));
  }
  return "Under " + pm_choice(problem.scope.policy) +
         (problem.crews_bind ? " that the crews can do" : "") +
         ", the lots and setups for the demand that may not be late do not fit into the capacity" +
         (ruled.empty() ? "" : ", given the safety stock and lot rules of " + listed(ruled)) + ".";
}

}  // namespace lotmaint
