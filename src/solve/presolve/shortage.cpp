#include "solve/presolve/shortage.hpp"

#include <algorithm>
#include <cmath>

#include "model/words.hpp"

namespace lotmaint {
namespace {

// Adds, for each period, the most capacity that any path gives up to and including it.
void add_most_so_far(const RunGraph& graph, Series& total) {
  Series most(total.size(), -infinity);
  Series at_node(graph.nodes, -infinity);
  at_node[0] = 0;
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
  for (int t = 0; t < count_of(total); ++t) total[t] += most[t];
}

// The units that must have been made by the end of each period.
Series units_due(const Problem& problem, int p) {
  const Product& product = problem.instance.products[p];
  Series due(problem.periods);
  double position = product.initial_inventory - product.initial_backlog;
  double net_demand = 0;
  for (int t = 0; t < problem.periods; ++t) {
    position -= product.demand[t];
    net_demand += problem.net_demand[p][t];
    const double least = problem.instance.least_position(product, t);
    due[t] = std::max({least == 0 ? net_demand : least - position, t > 0 ? due[t - 1] : 0.0, 0.0});
  }
  return due;
}

using Machines = unsigned;  // One bit for each.

bool has(Machines machines, int m) { return ((machines >> m) & 1U) != 0; }

class Check {
 public:
  explicit Check(const Problem& problem)
      : problem_(problem),
        instance_(problem.instance),
        so_far_(problem.machines, Series(problem.periods)) {
    for (const RunGraph& graph : problem.graphs) add_most_so_far(graph, so_far_[graph.machine]);
    for (int m = 0; m < problem.machines; ++m) {
      double overtime = 0;
      for (int t = 0; t < problem.periods; ++t) {
        so_far_[m][t] += overtime += instance_.machines[m].overtime_room(t);
      }
    }
    for (int p = 0; p < problem.products; ++p) {
      due_.push_back(units_due(problem, p));
      forgiven_.push_back(most_forgiven(instance_.products[p]));
      Machines machines = 0;
      double use = infinity;
      for (const int r : instance_.products[p].routes) {
        machines |= 1U << instance_.routes[r].machine;
        use = std::min(use, instance_.routes[r].capacity_use);
      }
      machines_of_.push_back(machines);
      least_use_.push_back(use);
    }
  }

  // The whole plant, and each set of machines that a product is limited to.
  std::vector<Machines> groups() const {
    std::vector<Machines> sets = machines_of_;
    sets.push_back(all());
    std::sort(sets.begin(), sets.end());
    sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
    return sets;
  }

  std::optional<std::string> of_product(int p) const {
    const Product& product = instance_.products[p];
    if (!has_lot_rules(instance_, product)) return std::nullopt;
    double most = 0;
    double with_any_lots = 0;
    for (int t = 0; t < problem_.periods; ++t) {
      for (const int r : product.routes) {
        const Route& route = instance_.routes[r];
        const double room =
            problem_.most_capacity[problem_.bin(route.machine, t)] - instance_.setup_load(route, t);
        const double units =
            std::max(0.0, room + problem_.allowances[route.machine]) / route.capacity_use;
        most += allowed_lot(instance_, route, units);
        with_any_lots += units;
      }
      if (due_[p][t] - forgiven_[p][t] > most_load(most, 0))
        return product_message(p, t, most, with_any_lots);
    }
    return std::nullopt;
  }

  std::optional<std::string> of_group(Machines machines) const {
    for (int t = 0; t < problem_.periods; ++t) {
      double due = 0;
      double forgiven = 0;
      for (int p = 0; p < problem_.products; ++p) {
        if ((machines_of_[p] & ~machines) != 0) continue;
        due += least_use_[p] * due_[p][t];
        forgiven += least_use_[p] * forgiven_[p][t];
      }
      double most = 0;
      double allowance = 0;
      for (int m = 0; m < problem_.machines; ++m) {
        most += has(machines, m) ? so_far_[m][t] : 0;
        allowance += has(machines, m) ? (t + 1) * problem_.allowances[m] : 0;
      }
      if (due - forgiven > most_load(most, allowance)) {
        return group_message(machines, t, due, most);
      }
    }
    return std::nullopt;
  }

 private:
  Machines all() const { return (1U << problem_.machines) - 1; }

  bool keeps_safety_stock(int p, int t) const {
    return instance_.least_position(instance_.products[p], t) > 0;
  }

  std::string product_message(int p, int t, double most, double with_any_lots) const {
    const Product& product = instance_.products[p];
    const std::string start =
        "By " + period_label(instance_, t) + ", " + counted(due_[p][t], "unit") + " of " +
        in_quotes(product.name) + " must be made" +
        (keeps_safety_stock(p, t) ? " to keep its safety stock, but " : ", but ");
    if (with_any_lots < due_[p][t]) return start + "at most " + in_words(most, 7) + " can be.";
    double min_lot = infinity;
    for (const int r : product.routes) min_lot = std::min(min_lot, instance_.routes[r].min_lot);
    const double multiple = product.lot_multiple.value_or(0);
    const std::string rule = min_lot >= multiple ? "its minimum lot of " + in_words(min_lot)
                                                 : "its lot multiple of " + in_words(multiple);
    if (most == 0) return start + "no period up to then can hold " + rule + ".";
    return start + "with " + rule + ", at most " + in_words(most, 7) + " can be.";
  }

  std::string group_message(Machines machines, int t, double due, double most) const {
    std::vector<std::string> names;
    for (int m = 0; m < problem_.machines; ++m) {
      if (has(machines, m)) names.push_back(machine_label(instance_, m));
    }
    std::vector<std::string> stocked;
    for (int p = 0; p < problem_.products; ++p) {
      if ((machines_of_[p] & ~machines) != 0 || !keeps_safety_stock(p, t)) continue;
      stocked.push_back(in_quotes(instance_.products[p].name));
    }
    const std::string start = "By " + period_label(instance_, t) + ", ";
    const std::string only = machines == all() ? "" : " that only " + listed(names) + " can make";
    const std::string with =
        stocked.empty() ? "" : ", counting the safety stock of " + listed(stocked);
    const auto is_plain = [](const Route& route) { return route.capacity_use == 1; };
    if (std::all_of(instance_.routes.begin(), instance_.routes.end(), is_plain)) {
      const double units = instance_.whole_units ? std::floor(most) : most;
      return start + counted(due, "unit") + only + (due == 1 ? " is" : " are") +
             " due and may not be late" + with + ", but at most " + in_words(units) +
             " can be made.";
    }
    const std::string giver = names.size() == 1 ? names[0] + " gives" : "the machines give";
    return start + "the demand" + only + (only.empty() ? "" : " and") +
           " that may not be late takes a capacity of " + in_words(due) + with + ", but " + giver +
           " at most " + in_words(most, 7) + ".";
  }

  const Problem& problem_;
  const Instance& instance_;
  std::vector<Series> so_far_;  // The most capacity, by machine.
  std::vector<Series> due_;     // By product, like the next three.
  std::vector<Series> forgiven_;
  std::vector<Machines> machines_of_;
  Series least_use_;
};

}  // namespace

std::optional<std::string> first_shortage(const Problem& problem) {
  const Check check(problem);
  for (int p = 0; p < problem.products; ++p) {
    if (auto shortage = check.of_product(p)) return shortage;
  }
  for (const Machines machines : check.groups()) {
    if (auto shortage = check.of_group(machines)) return shortage;
  }
  return std::nullopt;
}

}  // namespace lotmaint
