#include "study/sweep.hpp"

#include "study/statistics.hpp"

namespace lotmaint {
namespace {

// Empty if a stop came before the answer.
std::optional<bool> reaches_total(const Sweep& sweep, int point, const Actions& actions,
                                  double total, const Host& host) {
  const auto stopped = [&] { return host.pause && host.pause(); };
  if (stopped()) return {};
  const Result result = solve_with(sweep.instance_at(point), actions, sweep.options, host);
  if (result.best && saving(total, result.total()).share <= sweep.options.gap) return true;
  return stopped() ? std::nullopt : std::optional(false);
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
  if (point != (stretches.empty() ? 0 : stretches.back().last + 1)) return;
  std::optional<bool> holds = !stretches.empty() && stretches.back().actions == actions;
  if (!*holds && optimum && !stretches.empty() && !stretches.back().actions.empty())
    holds = reaches_total(sweep, point, stretches.back().actions, *optimum, host);
  if (!holds) return;
  if (*holds) {
    stretches.back().last = point;
  } else {
    stretches.push_back({point, point, actions});
  }
}

}  // namespace lotmaint
