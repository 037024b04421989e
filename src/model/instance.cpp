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

void Instance::refresh_routes() {
  for (Route& route : routes) static_cast<RouteFields&>(route) = products[route.product].making;
}

}  // namespace lotmaint
