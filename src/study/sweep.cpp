#include "study/sweep.hpp"

#include "study/statistics.hpp"

namespace lotmaint {
namespace {

bool reaches_total(const Sweep& sweep, int point, const Actions& actions, double total,
                   const Host& host) {
  if (host.pause && host.pause()) return false;
  const Result result = solve_with(sweep.instance_at(point), actions, sweep.options, host);
  return result.best && saving(total, result.total()).share <= sweep.options.gap;
}

}  // namespace

Series evenly_spaced(Extent extent, int points) {
  Series values(points, extent.from);
  const int steps = points - 1;
  for (int i = 1; i < steps; ++i) {
    values[i] = tidy((extent.from * (steps - i) + extent.to * i) / steps);
  }
  if (steps > 0) values.back() = extent.to;
  return values;
}

int Sweep::point_count() const {
  int count = 1;
  for (const Axis& axis : axes) count *= static_cast<int>(axis.values.size());
  return count;
}

Series Sweep::values_at(int point) const {
  Series values;
  for (const Axis& axis : axes) {
    const auto count = static_cast<int>(axis.values.size());
    values.push_back(axis.values[point % count]);
    point /= count;
  }
  return values;
}

void Sweep::move_to(int point, Instance& instance) const {
  const Series values = values_at(point);
  for (std::size_t i = 0; i < axes.size(); ++i) vary(instance, axes[i].variation, values[i]);
}

Instance Sweep::instance_at(int point) const {
  Instance instance = base;
  move_to(point, instance);
  return instance;
}

void add_point(std::vector<Stretch>& stretches, const Sweep& sweep, int point,
               const Actions& actions, std::optional<double> optimum, const Host& host) {
  if (!stretches.empty() && stretches.back().last + 1 == point) {
    Stretch& last = stretches.back();
    if (last.actions == actions || (optimum && !last.actions.empty() &&
                                    reaches_total(sweep, point, last.actions, *optimum, host))) {
      last.last = point;
      return;
    }
  }
  stretches.push_back({point, point, actions});
}

}  // namespace lotmaint
