#include "solve/lots/replan.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lotmaint {
namespace {

// How far a relaxation's loads may be off, as a share of the machine's size.
constexpr double nudge = 5e-10;

// The capacity of one step in a product's lots.
double coarseness(const Instance& instance, int p) {
  const Product& product = instance.products[p];
  const double step = product.lot_multiple.value_or(instance.whole_units ? 1 : 0);
  return step * instance.routes[product.routes[0]].capacity_use;
}

void add_loads(const Problem& problem, const Lots& lots, int p, double sign, Series& loads,
               Window window = all_periods) {
  const Instance& instance = problem.instance;
  for (const int r : instance.products[p].routes) {
    const Route& route = instance.routes[r];
    for (int t = 0; t < problem.periods; ++t) {
      if (lots[r][t] <= 0 || !window.has(t)) continue;
      loads[problem.bin(route.machine, t)] +=
          sign * (route.capacity_use * lots[r][t] + instance.setup_load(route, t));
    }
  }
}

// Whichever product came next would have to shed the whole bin's overload, and at any cost.
void forget_dust(const Problem& problem, Series& left) {
  for (int bin = 0; bin < problem.bins() && !problem.instance.whole_units; ++bin) {
    const Machine& machine = problem.instance.machines[bin / problem.periods];
    left[bin] = std::max(left[bin], -machine.overtime_room(bin % problem.periods));
  }
}

// Of these products, and of all overtime.
double cost_of(const Problem& problem, const std::vector<int>& products, const Series& left,
               const Lots& lots) {
  const Instance& instance = problem.instance;
  Cost cost;
  for (const int p : products) {
    Stock stock(instance.products[p]);
    for (int t = 0; t < problem.periods; ++t) {
      double made = 0;
      for (const int r : instance.products[p].routes) {
        if (lots[r][t] > 0) book_lot(instance, instance.routes[r], t, lots[r][t], cost);
        made += lots[r][t];
      }
      stock.close_period(t, made, cost);
    }
  }
  for (int bin = 0; bin < problem.bins(); ++bin) {
    if (left[bin] < 0)
      book_overtime(instance.machines[bin / problem.periods], bin % problem.periods, -left[bin], 0,
                    cost);
  }
  return cost.total();
}

}  // namespace

// `room` is by bin and leaves out overtime, so it may be below 0.
bool Replanner::replan(int p, std::span<const double> room, std::span<const double> prices,
                       Lots& lots, Window window, Fill fill) {
  const Problem& problem = search_.problem;
  const Instance& instance = problem.instance;
  const std::vector<int>& routes = instance.products[p].routes;
  LevelPath& path = paths_[p];
  const double size = path.units_of(1);
  std::vector<Choice> choices;
  choices.reserve(routes.size() * problem.periods);
  for (int t = 0; t < problem.periods; ++t) {
    for (const int r : routes) {
      const Route& route = instance.routes[r];
      if (!window.has(t)) {
        const double steps = std::round(lots[r][t] / size);
        choices.push_back(steps > 0 ? Choice{false, {{{steps, steps}}}} : Choice{});
        continue;
      }
      const Machine& machine = instance.machines[route.machine];
      const double left = room[problem.bin(route.machine, t)];
      const double load = instance.setup_load(route, t);
      const double allowance =
          path.is_fine() && fill == Fill::capacity ? 0 : problem.allowances[route.machine];
      const auto fitting = [&](double space) {
        const double free = space + allowance - load;
        // What the others' rounding leaves is not worth a lot.
        if (free <= tie_tolerance * std::abs(space)) return 0.0;
        return path.most_steps(free / route.capacity_use);
      };
      const double least = path.least_steps(route.min_lot);
      const double toll = prices.empty() ? 0 : prices[problem.bin(route.machine, t)];
      const double unit_cost = (route.unit_cost[t] + toll * route.capacity_use) * size;
      Choice& choice = choices.emplace_back();
      choice.offers[0] = {least, fitting(left),
                          route.setup_cost[t] + toll * load + unit_cost * least, unit_cost};
      if (machine.overtime_room(t) == 0) continue;
      const double price = std::max(0.0, machine.overtime_cost[t] / machine.rate[t] - toll);
      const double first = std::max(least, choice.offers[0].most + 1);
      const double beyond = load + route.capacity_use * size * first - std::max(0.0, left);
      choice.offers[1] = {first, fitting(left + machine.overtime_room(t)),
                          choice.offers[0].cost_of(first) + price * std::max(0.0, beyond),
                          unit_cost + price * route.capacity_use * size};
    }
  }
  Series steps(choices.size());
  if (path.cheapest(choices, steps) == infinity) return false;
  // Outside the window too, or a lot that was off the grid could leave demand a trace short.
  for (int i = 0; i < count_of(steps); ++i)
    lots[routes[i % routes.size()]][i / count_of(routes)] = path.units_of(steps[i]);
  return true;
}

// With a `lean` above 0, a product may round up into the room of those that still wait their turn.
double Replanner::replan_all(const Actions& actions, const Series& capacity, double lean,
                             std::span<const double> prices, Lots lots, Watch& watch) {
  const Problem& problem = search_.problem;
  Series left = capacity;
  Series promised(problem.bins());
  Series room(problem.bins());
  Series sizes;
  for (const Machine& machine : problem.instance.machines)
    sizes.push_back(problem.instance.size_of(machine));
  for (const int p : order_) add_loads(problem, lots, p, 1, promised);
  for (const int p : order_) {
    const Series with_own = promised;
    add_loads(problem, lots, p, -1, promised);
    const double borrowed = lean * coarseness(problem.instance, p);
    for (int bin = 0; bin < problem.bins(); ++bin) {
      room[bin] = left[bin] - std::max(0.0, promised[bin] - borrowed);
      // A relaxation overfills a full bin by the allowance and the simplex's nudge. That must not
      // cost a lot its room, so it stays until the plan is trimmed.
      const double overtime =
          problem.instance.machines[bin / problem.periods].overtime_room(bin % problem.periods);
      const double error = nudge * (sizes[bin / problem.periods] + overtime);
      const double own = with_own[bin] - promised[bin];
      const double dust = problem.allowances[bin / problem.periods] + 2 * count_of(order_) * error;
      if (own > 0 && own - overtime - room[bin] < dust && !problem.instance.whole_units)
        room[bin] = std::max(room[bin], own - overtime + error);
    }
    const bool fits =
        replan(p, room, prices, lots) || replan(p, left, {}, lots) ||
        (paths_[p].is_fine() && replan(p, left, {}, lots, all_periods, Fill::allowance));
    if (!fits) left_out_ = p;
    if (!fits || watch.expired()) return infinity;
    add_loads(problem, lots, p, -1, left);
  }
  double objective = search_.offer({actions, lots});
  forget_dust(problem, left);
  // More rounds gain little, so only a plan near the best gets them.
  for (int round = 0; round < 3 && !search_.watch.expired() &&
                      objective < (prices.empty() ? 1.02 : 1.2) * search_.objective();
       ++round) {
    for (const int p : order_) {
      add_loads(problem, lots, p, 1, left);
      replan(p, left, {}, lots);
      add_loads(problem, lots, p, -1, left);
      if (watch.expired()) return objective;
    }
    const double before = std::exchange(objective, search_.offer({actions, lots}));
    if (objective >= before * (1 - tie_tolerance)) break;
  }
  return objective;
}

void Replanner::prepare_paths() {
  if (!paths_.empty()) return;
  const Problem& problem = search_.problem;
  const Instance& instance = problem.instance;
  for (int p = 0; p < problem.products; ++p)
    paths_.emplace_back(problem, p, LevelPath::Purpose::plan);
  // The coarsest and largest lots go first, and finer ones fill what they leave.
  const auto rank = [&](int p) {
    const Route& route = instance.routes[instance.products[p].routes[0]];
    return std::pair(coarseness(instance, p), route.setup_cost[0]);
  };
  order_.resize(problem.products);
  std::iota(order_.begin(), order_.end(), 0);
  std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) { return rank(a) > rank(b); });
}

// Gives the capacities by bin, if the actions are allowed.
std::optional<Series> Replanner::prepare(const Actions& actions) {
  const Problem& problem = search_.problem;
  const Upkeep upkeep = evaluate_upkeep(problem.instance, problem.wear, actions);
  if (!problem.admits(actions, upkeep)) return std::nullopt;
  prepare_paths();
  Series capacity;
  for (const Series& own : upkeep.capacity) capacity.insert(capacity.end(), own.begin(), own.end());
  return capacity;
}

void Replanner::offer_near(const Actions& actions, const Lots& wanted, Watch& watch) {
  const std::optional<Series> capacity = prepare(actions);
  if (!capacity) return;
  const double first = replan_all(actions, *capacity, 0.5, {}, wanted, watch);
  const bool is_hopeless = first < infinity && first > 1.01 * search_.objective();
  if (coarseness(search_.problem.instance, order_[0]) > 0 && !is_hopeless &&
      !search_.watch.expired()) {
    replan_all(actions, *capacity, first < infinity ? 0.999 : 0, {}, wanted, watch);
  }
}

void Replanner::offer_within(const Actions& actions, const Lots& wanted, Watch& watch) {
  if (const std::optional<Series> capacity = prepare(actions))
    replan_all(actions, *capacity, 0, {}, wanted, watch);
}

void Replanner::offer_at(const Actions& actions, std::span<const double> prices, Watch& watch) {
  const std::optional<Series> capacity = prepare(actions);
  if (!capacity) return;
  // With no plan yet, each product that finds no room goes first in the next try.
  constexpr int most_tries = 12;
  for (int tries = 0; tries < most_tries && !watch.expired(); ++tries) {
    left_out_ = order_[0];
    replan_all(actions, *capacity, 0, prices, search_.problem.no_lots(), watch);
    if (search_.best() || left_out_ == order_[0]) return;
    const auto place = std::find(order_.begin(), order_.end(), left_out_);
    std::rotate(order_.begin(), place, place + 1);
  }
}

Series Replanner::room_left(const Evaluation& plan) const {
  Series left;
  for (int m = 0; m < search_.problem.machines; ++m) {
    for (int t = 0; t < search_.problem.periods; ++t)
      left.push_back(plan.capacity[m][t] - plan.used[m][t]);
  }
  forget_dust(search_.problem, left);
  return left;
}

bool Replanner::rework(const std::vector<int>& products, Window window,
                       std::span<const double> prices, Series& left, Lots& lots) {
  const Problem& problem = search_.problem;
  prepare_paths();
  const double before = cost_of(problem, products, left, lots);
  Series room = left;
  std::vector<std::pair<int, Series>> kept;
  for (const int p : products) {
    add_loads(problem, lots, p, 1, room, window);
    for (const int r : problem.instance.products[p].routes) kept.emplace_back(r, lots[r]);
  }
  bool fits = true;
  for (int turn = 0; fits && turn < 2 * count_of(products) - 1; ++turn) {
    const int p = products[turn % products.size()];
    if (turn >= count_of(products)) add_loads(problem, lots, p, 1, room, window);
    fits = replan(p, room, turn + 1 < count_of(products) ? prices : prices.first(0), lots, window);
    add_loads(problem, lots, p, -1, room, window);
  }
  if (fits && cost_of(problem, products, room, lots) < before * (1 - tie_tolerance)) {
    left = std::move(room);
    return true;
  }
  for (auto& [r, own] : kept) lots[r] = std::move(own);
  return false;
}

std::int64_t Replanner::take_work() {
  std::int64_t work = 0;
  for (LevelPath& path : paths_) work += std::exchange(path.work, 0);
  return work;
}

}  // namespace lotmaint
