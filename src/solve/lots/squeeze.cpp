#include "solve/lots/squeeze.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lotmaint {
namespace {

// Packs lots into bins, and keeps track of the room left.
class Packer {
 public:
  Packer(const Problem& problem, Series room)
      : problem_(problem), room_(std::move(room)), lots_(problem.no_lots()) {}

  // Makes as much of `waiting` in period t as fits, and returns the rest.
  double make(int r, int t, double waiting) {
    if (waiting <= 0) return 0;
    const Instance& instance = problem_.instance;
    const Route& route = instance.routes[r];
    double& left = room_[problem_.bin(route.machine, t)];
    const double room = left - (lots_[r][t] > 0 ? 0 : instance.setup_load(route, t));
    const double fits =
        instance.whole_units ? whole_steps(room, route.capacity_use) : room / route.capacity_use;
    const double lot = waiting <= fits * (1 + sum_error) ? waiting : fits;
    if (lot <= 0) return waiting;
    lots_[r][t] += lot;
    left = lot == fits && !instance.whole_units ? 0 : room - lot * route.capacity_use;
    return waiting - lot;
  }

  double make_anywhere(const Product& product, int t, double waiting) {
    for (const int r : product.routes) waiting = make(r, t, waiting);
    return waiting;
  }

  Lots take() { return std::move(lots_); }

 private:
  const Problem& problem_;
  Series room_;
  Lots lots_;
};

}  // namespace

Lots squeeze_lots(const Problem& problem, Series room, const Lots& wanted) {
  const std::vector<Product>& products = problem.instance.products;
  // Those that may never be late choose first. Within each group, those with the fewest machines to
  // choose from do, and then the dearest to hold.
  std::vector<int> order(products.size());
  std::iota(order.begin(), order.end(), 0);
  const auto rank = [&](int p) {
    const double use = problem.instance.routes[products[p].routes[0]].capacity_use;
    return std::pair(products[p].routes.size(), -products[p].holding_cost[0] / use);
  };
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return rank(a) < rank(b); });
  Packer packer(problem, std::move(room));
  Series waiting(products.size());
  for (const bool may_be_late : {false, true}) {
    for (int t = problem.periods - 1; t >= 0; --t) {
      for (const int p : order) {
        if (products[p].may_be_late() != may_be_late) continue;
        for (const int r : products[p].routes) {
          if (wanted[r][t] > 0) waiting[p] = packer.make(r, t, waiting[p] + wanted[r][t]);
        }
        waiting[p] = packer.make_anywhere(products[p], t, waiting[p]);
      }
    }
  }
  for (const int p : order) {
    for (int t = 0; t < problem.periods && waiting[p] > 0; ++t) {
      waiting[p] = packer.make_anywhere(products[p], t, waiting[p]);
    }
  }
  return packer.take();
}

}  // namespace lotmaint
