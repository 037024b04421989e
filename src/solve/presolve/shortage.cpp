#include "solve/presolve/shortage.hpp"

#include <algorithm>
#include <cmath>

#include "model/words.hpp"

namespace lotmaint {
namespace {

// For each period, the most capacity that any path gives up to and including it.
Series most_capacity_so_far(const RunGraph& graph, int periods) {
  Series most(periods);
  Series at_node(graph.nodes);
  const Run* previous = nullptr;
  double sum = 0;
  for (const Run& run : graph.runs) {
    const bool continues = previous != nullptr && run.continues(*previous);
    if (!continues) sum = at_node[run.tail];
    for (int t = continues ? previous->end : run.start; t < run.end; ++t) {
      sum += graph.supply(run, t);
      most[t] = std::max(most[t], sum);
    }
    at_node[run.head] = std::max(at_node[run.head], sum);
    previous = &run;
  }
  return most;
}

std::string shortage_message(const Problem& problem, int t, double due, double most) {
  const std::string start = "By " + period_label(problem.instance, t) + ", ";
  if (problem.classes.size() == 1 && problem.classes[0].use == 1) {
    const double units = problem.instance.whole_units ? std::floor(most) : most;
    return start + counted(due, "unit") + (due == 1 ? " is" : " are") +
           " due and may not be late, but at most " + in_words(units) + " can be made.";
  }
  return start + "the demand that may not be late takes a capacity of " + in_words(due) +
         ", but the machine gives at most " + in_words(most, 7) + ".";
}

}  // namespace

std::optional<std::string> first_shortage(const Problem& problem) {
  const Instance& instance = problem.instance;
  Series most(problem.periods);
  for (const RunGraph& graph : problem.graphs) {
    const Series own = most_capacity_so_far(graph, problem.periods);
    for (int t = 0; t < problem.periods; ++t) most[t] += own[t];
  }
  Series load_so_far(problem.products);
  for (int t = 0; t < problem.periods; ++t) {
    double due = 0;
    for (const UseClass& group : problem.classes) {
      for (const int p : group.products) {
        load_so_far[p] += group.use * problem.net_demand[p][t];
        if (!instance.may_owe(instance.products[p], t)) due += load_so_far[p];
      }
    }
    if (due > most[t] * (1 + rounding) + (t + 1) * problem.machines * capacity_tolerance) {
      return shortage_message(problem, t, due, most[t]);
    }
  }
  return std::nullopt;
}

}  // namespace lotmaint
