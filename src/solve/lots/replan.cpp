#include "solve/lots/replan.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lotmaint {
namespace {

// The capacity of one step in a product's lots.
double coarseness(const Instance& instance, int p) {
  const Product& product = instance.products[p];
  const double step = product.lot_multiple.value_or(instance.whole_units ? 1 : 0);
  return step * instance.routes[product.routes[0]].capacity_use;
}

void add_loads(const Problem& problem, const Lots& lots, int p, double sign, Series& loads) {
  const Instance& instance = problem.instance;
  for (const int r : instance.products[p].routes) {
    const Route& route = instance.routes[r];
    for (int t = 0; t < problem.periods; ++t) {
      if (lots[r][t] <= 0) continue;
      loads[problem.bin(route.machine, t)] +=
          sign * (route.capacity_use * lots[r][t] + instance.setup_load(route, t));
    }
  }
}

}  // namespace

// `room` is by bin and leaves out overtime, so it may be below 0.
bool Replanner::replan(int p, std::span<const double> room, Lots& lots) {
  const Problem& problem = search_.problem;
  const Instance& instance = problem.instance;
  const std::vector<int>& routes = instance.products[p].routes;
  LevelPath& path = paths_[p];
  const double size = path.units_of(1);
  std::vector<Choice> choices;
  for (int t = 0; t < problem.periods; ++t) {
    for (const int r : routes) {
      const Route& route = instance.routes[r];
      const Machine& machine = instance.machines[route.machine];
      const double left = room[problem.bin(route.machine, t)];
      const double load = instance.setup_load(route, t);
      const auto fitting = [&](double space) {
        const double allowance =
            path.is_fine() ? 1e-3 * capacity_tolerance : capacity_tolerance / 2;
        return path.steps_within((space + allowance - load) / route.capacity_use);
      };
      const double least = std::max(1.0, path.steps_to_reach(route.min_lot));
      const double unit_cost = route.unit_cost[t] * size;
      Choice& choice = choices.emplace_back();
      choice.offers[0] = {least, fitting(left), route.setup_cost[t] + unit_cost * least, unit_cost};
      if (machine.overtime_room(t) == 0) continue;
      const double price = machine.overtime_cost[t] / machine.rate[t];
      const double first = std::max(least, choice.offers[0].most + 1);
      const double beyond = load + route.capacity_use * size * first - std::max(0.0, left);
      choice.offers[1] = {first, fitting(left + machine.overtime_room(t)),
                          choice.offers[0].cost_of(first) + price * std::max(0.0, beyond),
                          unit_cost + price * route.capacity_use * size};
    }
  }
  Series steps(choices.size());
  if (path.cheapest(choices, steps) == infinity) return false;
  for (int i = 0; i < count_of(steps); ++i) {
    lots[routes[i % routes.size()]][i / routes.size()] = path.units_of(steps[i]);
  }
  return true;
}

// With a `lean` above 0, a product may round up into the room of those that still wait their turn.
double Replanner::replan_all(const Actions& actions, const Series& capacity, double lean, Lots lots,
                             Watch& watch) {
  const Problem& problem = search_.problem;
  Series left = capacity;
  Series promised(problem.bins());
  Series room(problem.bins());
  for (const int p : order_) add_loads(problem, lots, p, 1, promised);
  for (const int p : order_) {
    add_loads(problem, lots, p, -1, promised);
    const double borrowed = lean * coarseness(problem.instance, p);
    for (int bin = 0; bin < problem.bins(); ++bin)
      room[bin] = left[bin] - std::max(0.0, promised[bin] - borrowed);
    if ((!replan(p, room, lots) && !replan(p, left, lots)) || watch.expired()) return infinity;
    add_loads(problem, lots, p, -1, left);
  }
  double objective = search_.offer({actions, lots});
  // More rounds gain little, so only a plan near the best gets them.
  for (int round = 0; round < 3 && objective < 1.02 * search_.objective(); ++round) {
    for (const int p : order_) {
      add_loads(problem, lots, p, 1, left);
      replan(p, left, lots);
      add_loads(problem, lots, p, -1, left);
      if (watch.expired()) return objective;
    }
    const double before = std::exchange(objective, search_.offer({actions, lots}));
    if (objective >= before * (1 - 1e-9)) break;
  }
  return objective;
}

void Replanner::offer_near(const Actions& actions, const Lots& wanted, Watch& watch) {
  const Problem& problem = search_.problem;
  const Instance& instance = problem.instance;
  const Upkeep upkeep = evaluate_upkeep(instance, problem.wear, actions);
  if (!problem.admits(actions, upkeep)) return;
  if (paths_.empty()) {
    for (int p = 0; p < problem.products; ++p) paths_.emplace_back(problem, p);
    // The coarsest lots go first, and finer ones fill what they leave.
    order_.resize(problem.products);
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) {
      return coarseness(instance, a) > coarseness(instance, b);
    });
  }
  Series capacity;
  for (const Series& own : upkeep.capacity) capacity.insert(capacity.end(), own.begin(), own.end());
  const double first = replan_all(actions, capacity, 0.5, wanted, watch);
  if (coarseness(instance, order_[0]) > 0 &&
      !(first > 1.01 * search_.objective() && first < infinity)) {
    replan_all(actions, capacity, first < infinity ? 0.999 : 0, wanted, watch);
  }
}

std::int64_t Replanner::take_work() {
  std::int64_t work = 0;
  for (LevelPath& path : paths_) work += std::exchange(path.work, 0);
  return work;
}

}  // namespace lotmaint
