#include "solve/lots/lots.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lotmaint {
namespace {

void add_load(const Problem& problem, const UseClass& group, const Lots& lots, double sign,
              Series& loads) {
  const Series units = units_made(problem, group, lots);
  for (int bin = 0; bin < problem.bins(); ++bin) loads[bin] += sign * group.use * units[bin];
}

// Makes the lots whole one class at a time, each in the room that the others leave it. With a
// `lean` above 0, a class may round up into the room of the classes after it.
bool round_by_class(const Problem& problem, const Frame& frame, double lean, Watch& watch,
                    Lots& lots) {
  Series room = frame.room;
  Series promised(problem.bins());
  for (const UseClass& group : problem.classes) add_load(problem, group, lots, 1, promised);
  for (const UseClass& group : problem.classes) {
    add_load(problem, group, lots, -1, promised);
    Series units(problem.bins());
    for (int bin = 0; bin < problem.bins(); ++bin) {
      const double share = room[bin] - std::max(0.0, promised[bin] - lean * group.use);
      units[bin] = std::max(0.0, whole_steps(share, group.use));
    }
    if (!flow_whole_lots(problem, frame.setups, group, units, watch, lots)) return false;
    add_load(problem, group, lots, -1, room);
  }
  return true;
}

// Overtime comes in steps of `unit` where lots are whole. The first step may need only a part.
void add_overtime(const Problem& problem, Fill fill, Room& room) {
  const bool whole = problem.instance.whole_units && problem.lot_method == LotMethod::flow;
  const auto steps = [&](double space) {
    return std::max(0.0, whole ? whole_steps(space, room.unit) : space);
  };
  for (int bin = 0; bin < problem.bins(); ++bin) {
    const double regular = room.shared[bin] + problem.spare(bin, fill);
    room.shared[bin] = steps(regular);
    const double extra = steps(regular + problem.usable_overtime(bin, fill)) - room.shared[bin];
    if (extra == 0) continue;
    const Machine& machine = problem.instance.machines[bin / problem.periods];
    const int t = bin % problem.periods;
    const double cost = machine.overtime_cost[t] / machine.rate[t] * room.unit;
    const double free_part = std::max(0.0, regular) / room.unit - room.shared[bin];
    const double first = whole ? 1 : 0;
    room.extras.resize(problem.bins());
    room.extras[bin] = {{{first, cost * std::min(1.0, 1 - free_part)}, {extra - first, cost}}};
  }
}

// Whole lots, if `LotMethod::flow` can give those.
bool flow_all(const Problem& problem, const Frame& frame, Fill fill, Watch& watch, Lots& lots) {
  std::vector<int> products(problem.products);
  std::iota(products.begin(), products.end(), 0);
  Room room{frame.room, {Claim(std::move(products), problem.bins())}};
  if (problem.instance.whole_units && problem.lot_method == LotMethod::flow)
    room.unit = problem.classes[0].use;
  add_overtime(problem, fill, room);
  return flow_lots(problem, frame.setups, std::move(room), watch, lots) < infinity;
}

}  // namespace

Series units_made(const Problem& problem, const UseClass& group, const Lots& lots) {
  Series units(problem.bins());
  for (const int p : group.products) {
    for (const int r : problem.instance.products[p].routes) {
      const int first = problem.bin(problem.instance.routes[r].machine, 0);
      for (int t = 0; t < problem.periods; ++t) units[first + t] += lots[r][t];
    }
  }
  return units;
}

std::optional<Frame> frame_of(const Problem& problem, Actions actions, Setups setups) {
  const Instance& instance = problem.instance;
  const Upkeep upkeep = evaluate_upkeep(instance, problem.wear, actions);
  if (!problem.admits(actions, upkeep)) return std::nullopt;
  Series room = problem.usable_under(upkeep);
  for (int r = 0; r < problem.routes; ++r) {
    const Route& route = instance.routes[r];
    for (int t = 0; route.setup_time > 0 && t < problem.periods; ++t) {
      if (!setups[r * problem.periods + t]) continue;
      const int bin = problem.bin(route.machine, t);
      const double more =
          problem.usable_overtime(bin, Fill::allowance) + problem.spare(bin, Fill::allowance);
      room[bin] = std::max(-more, room[bin] - instance.setup_load(route, t));
    }
  }
  return Frame{std::move(actions), std::move(setups), upkeep.cost.maintenance(), std::move(room)};
}

void offer_lots_for(Search& search, const Frame& frame, Watch& watch) {
  const Problem& problem = search.problem;
  Lots lots = problem.no_lots();
  const bool fits =
      flow_all(problem, frame, Fill::capacity, watch, lots) ||
      (!problem.instance.whole_units && flow_all(problem, frame, Fill::allowance, watch, lots));
  if (!fits) return;
  if (problem.lot_method == LotMethod::flow) {
    search.offer({frame.actions, std::move(lots)});
    return;
  }
  for (const double lean : {0.0, 0.5, 0.999}) {
    Lots whole = lots;
    if (round_by_class(problem, frame, lean, watch, whole)) search.offer({frame.actions, whole});
  }
}

double settle_by_flow(Search& search, const Frame& frame, Watch& watch) {
  Lots lots = search.problem.no_lots();
  if (!flow_all(search.problem, frame, Fill::allowance, watch, lots)) return infinity;
  // Lots that the evaluator rejects do not show that there are no others.
  const double objective = search.offer({frame.actions, std::move(lots)});
  return objective < infinity ? objective : 0;
}

void offer_setups_of(Search& search, const Actions& actions, const Plan& plan) {
  const Problem& problem = search.problem;
  std::vector<bool> setups = decisions_of(problem, plan);
  setups.resize(problem.routes * problem.periods);
  if (const auto frame = frame_of(problem, actions, std::move(setups)))
    offer_lots_for(search, *frame, search.watch);
}

}  // namespace lotmaint
