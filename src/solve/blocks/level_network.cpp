#include "solve/blocks/level_network.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

// A step's code. Only a setup that is still free bears its own load.
enum Code { no_lot, lot, lot_and_load };

}  // namespace

LevelNetwork::LevelNetwork(LevelPath levels, int routes, int periods)
    : Block(routes * periods + 3, routes * periods),
      levels_(std::move(levels)),
      routes_(routes),
      choices_(decisions),
      lots_(decisions),
      steps_(stages - 1) {
  lead_in = lead_out = 1;
}

LevelNetwork::LevelNetwork(const Problem& problem, int p)
    : LevelNetwork({problem, p, LevelPath::Purpose::bound},
                   count_of(problem.instance.products[p].routes), problem.periods) {
  const Instance& instance = problem.instance;
  const double size = levels_.units_of(1);
  for (int t = 0; t < problem.periods; ++t) {
    for (int k = 0; k < routes_; ++k) {
      const Route& route = instance.routes[instance.products[p].routes[k]];
      const int row = problem.bin(route.machine, t);
      const double load = instance.setup_load(route, t);
      turns_.push_back(
          {k * problem.periods + t, row, route.capacity_use * size, route.unit_cost[t] * size,
           route.setup_cost[t], load, levels_.least_steps(route.min_lot),
           levels_.most_steps((padded(problem.most_capacity[row]) - load) / route.capacity_use)});
    }
  }
}

bool LevelNetwork::can_make(int decision) const {
  const int periods = decisions / routes_;
  const Turn& turn = turns_[decision % periods * routes_ + decision / periods];
  return turn.least <= turn.most;
}

// A paid setup may go unused, unless a minimum lot is what it was fixed on for.
Choice LevelNetwork::choice_of(const Turn& turn, double price, const Fixes& fixes) const {
  const Fix fix = fixes[turn.decision];
  if (fix == Fix::off) return {};
  const StepRange bounds = fixes.amount_of(turn.decision);
  const double least = std::max(turn.least, bounds.least);
  const double unit_cost = turn.unit_cost + price * turn.use;
  const double setup = fix == Fix::free ? turn.cost + price * turn.load : 0;
  return {bounds.least == 0 && (fix == Fix::free || turn.least == 1),
          {{{least, std::min(turn.most, bounds.most), setup + unit_cost * least, unit_cost}}}};
}

double LevelNetwork::shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) {
  for (int i = 0; i < decisions; ++i)
    choices_[i] = choice_of(turns_[i], prices[turns_[i].row], fixes);
  cost_ = levels_.cheapest(choices_, lots_);
  work = 2 * std::exchange(levels_.work, 0);
  double level = levels_.first_level();
  steps_.front() = {1, no_lot, level, level};
  for (int i = 0; i < decisions; ++i) {
    const bool bears_load = turns_[i].load > 0 && fixes[turns_[i].decision] == Fix::free;
    level += lots_[i];
    const Code making = bears_load ? lot_and_load : lot;
    steps_[i + 1] = {i + 2, lots_[i] == 0 ? no_lot : making, level, lots_[i]};
  }
  steps_.back() = {stages - 1, no_lot, 0, -level};
  path = steps_;
  return cost_;
}

Link LevelNetwork::link(Step step, const Fixes& fixes) const {
  Link link{{step.stage - 1, step.state - step.amount},
            {step.stage, step.state},
            {.code = step.code, .amount = step.amount}};
  const Turn* turn = turn_of(step);
  Arc& arc = link.arc;
  if (turn == nullptr) {
    const double toll =
        step.stage == 1 ? levels_.entry_cost(step.state) : levels_.exit_cost(link.tail.state);
    // Only the stand-in for a missing path has none, and no bound rests on that.
    arc.cost = toll < infinity ? toll : 0;
    return link;
  }
  const int turns = step.stage - 1;
  if (turns % routes_ == 0) arc.cost = levels_.stock_cost(turns / routes_ - 1, step.state);
  if (step.code == no_lot) return link;
  arc.row = turn->row;
  arc.load = turn->use * step.amount + (step.code == lot_and_load ? turn->load : 0);
  arc.cost += turn->unit_cost * step.amount + (fixes[turn->decision] == Fix::on ? 0 : turn->cost);
  return link;
}

bool LevelNetwork::breaks(Step step, const Fixes& fixes) const {
  const Turn* turn = turn_of(step);
  if (turn == nullptr) return false;
  const Choice choice = choice_of(*turn, 0, fixes);
  if (step.code == no_lot) return !choice.may_skip;
  return step.amount < choice.offers[0].least || step.amount > choice.offers[0].most;
}

void LevelNetwork::add_level(Step step, double flow, std::span<double> levels) const {
  if (step.code != no_lot) levels[turn_of(step)->decision] += flow;
}

void LevelNetwork::add_amount(Step step, double flow, std::span<double> amounts) const {
  if (step.code != no_lot) amounts[turn_of(step)->decision] += flow * levels_.units_of(step.amount);
}

}  // namespace lotmaint
