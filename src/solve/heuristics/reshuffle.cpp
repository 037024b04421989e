#include "solve/heuristics/reshuffle.hpp"

#include <algorithm>
#include <utility>

#include "solve/lots/lots.hpp"

namespace lotmaint {

std::vector<int> Reshuffler::choose_products(const Lots& lots, Window window) {
  const Instance& instance = search_.problem.instance;
  const int wanted = 2 + draw(4);
  std::vector<int> chosen;
  int machine = draw(instance.machine_count());
  for (int tries = 0; tries < 8 * wanted && count_of(chosen) < wanted; ++tries) {
    const std::vector<int>& routes = instance.machines[machine].routes;
    if (routes.empty()) break;
    const int r = routes[draw(count_of(routes))];
    const int p = instance.routes[r].product;
    const bool is_there =
        *std::max_element(&lots[r][window.first], &lots[r][window.first] + window.length) > 0;
    if ((!is_there && draw(4) > 0) || std::count(chosen.begin(), chosen.end(), p) > 0) continue;
    chosen.push_back(p);
    // Now and then it follows the product to where it could go instead.
    const std::vector<int>& own = instance.products[p].routes;
    if (draw(3) == 0) machine = instance.routes[own[draw(count_of(own))]].machine;
  }
  return chosen;
}

std::int64_t Reshuffler::improve(std::span<const double> prices) {
  constexpr int moves = 24;
  const Problem& problem = search_.problem;
  Plan plan = search_.best()->plan;
  Series left = replanner_.room_left(*search_.best());
  Series tolls(problem.bins());
  bool changed = false;
  for (int move = 0; move < moves && !search_.watch.expired(); ++move) {
    const int length = std::min(problem.periods, 3 + draw(6));
    const Window window{
        std::clamp(draw(problem.periods + 2) - length / 2 - 1, 0, problem.periods - length),
        length};
    const double weight = 0.5 + draw(100) / 100.0;
    for (int bin = 0; bin < problem.bins(); ++bin) tolls[bin] = weight * std::max(0.0, prices[bin]);
    changed |=
        replanner_.rework(choose_products(plan.lots, window), window, tolls, left, plan.lots);
  }
  if (changed && search_.offer(plan) < infinity && problem.lot_method != LotMethod::levels) {
    offer_setups_of(search_, plan.actions, plan);
  }
  return replanner_.take_work() + (changed ? 20 : 2) * problem.routes * problem.periods;
}

}  // namespace lotmaint
