#include "model/instance.hpp"

#include <utility>

namespace lotmaint {

void Instance::add_unit(Unit unit) {
  machines[unit.machine].units.push_back(unit_count());
  units.push_back(std::move(unit));
}

void Instance::add_route(Route route) {
  machines[route.machine].routes.push_back(route_count());
  products[route.product].routes.push_back(route_count());
  routes.push_back(std::move(route));
}

Instance Instance::without_products() const {
  Instance bare = *this;
  bare.products.clear();
  bare.routes.clear();
  for (Machine& machine : bare.machines) machine.routes.clear();
  return bare;
}

void Instance::refresh_routes() {
  for (Route& route : routes) {
    RouteFields fresh = products[route.product].making;
    for (const std::string_view name : route.overrides) {
      const std::span<double> own = slot_of(route, name).numbers();
      std::copy(own.begin(), own.end(), slot_of(fresh, name).numbers().begin());
    }
    static_cast<RouteFields&>(route) = std::move(fresh);
  }
}

}  // namespace lotmaint
