#include "solve/stocks/outlook.hpp"

#include <algorithm>

namespace lotmaint {

int units_within(const Problem& problem, double capacity, double setups) {
  return static_cast<int>(
      std::clamp(whole_steps(padded(capacity) - setups, problem.classes[0].use), 0.0, 1e9));
}

Outlook::Outlook(int periods) : at_(periods), rest_(periods) {}

Outlook::Outlook(const Problem& problem, int p, std::span<const double> prices)
    : top(static_cast<int>(sum(problem.net_demand[p]))), rest_(problem.periods * (top + 1)) {
  const Instance& instance = problem.instance;
  const Product& product = instance.products[p];
  const Route& route = instance.routes[product.routes[0]];
  double due = 0;
  for (int t = 0; t < problem.periods; ++t) {
    due += problem.net_demand[p][t];
    at_.push_back({due, product.holding_cost[t],
                   instance.may_owe(product, t) ? product.backorder_cost[t] : infinity});
  }

  Series ending(top + 1);          // At each level, with the price of making all of it.
  std::vector<int> best(top + 1);  // A sliding window over those that one lot can reach.
  for (int t = problem.periods - 1; t > 0; --t) {
    const double load = instance.setup_load(route, t);
    const double setup = route.setup_cost[t] + prices[t] * load;
    const double unit = route.unit_cost[t] + prices[t] * route.capacity_use;
    const int most = units_within(problem, problem.most_capacity[t], load);
    for (int level = top, front = 0, back = 0; level >= 0; --level) {
      const double idle = stock_cost(t, level) + rest(t, level);
      ending[level] = idle + unit * level;
      while (front < back && ending[best[back - 1]] >= ending[level]) --back;
      best[back++] = level;
      if (best[front] - level > most) ++front;
      rest_[(t - 1) * (top + 1) + level] =
          std::min(idle, setup + ending[best[front]] - unit * level);
    }
  }
}

double Outlook::stock_cost(int t, int level) const {
  const double stock = level - at_[t].due;
  return stock >= 0 ? at_[t].holding_cost * stock : -at_[t].backorder_cost * stock;
}

}  // namespace lotmaint
