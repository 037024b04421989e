#include "solve/presolve/schedules.hpp"

#include <algorithm>
#include <tuple>

namespace lotmaint {

ScheduleBeam::ScheduleBeam(const Problem& problem, int u, int width, const PeriodCost& cost_of) {
  const Unit& unit = problem.instance.units[u];
  const Wear& wear = problem.wear[u];
  const double most_pms = unit.max_pm.value_or(infinity);
  layers_.push_back({{unit.initial_age.value_or(0)}});
  for (int t = 0; t < problem.periods; ++t) {
    std::vector<Label> next;
    for (int before = 0; before < count_of(layers_[t]); ++before) {
      const Label& from = layers_[t][before];
      for (Action action = no_action; action <= unit.action_kinds(); ++action) {
        const double age = age_after(unit, action, from.age);
        const int pms = from.pms + (action == full_pm && most_pms < problem.periods ? 1 : 0);
        if (!unit.allows(t, action) || pms > most_pms ||
            passes_max_age(problem.instance, unit, t, age))
          continue;
        const double cost = from.cost + cost_of(t, wear.at(t, action, age));
        if (cost < infinity)
          next.push_back({age + wear.time_between(t, t + 1), cost, pms, before, action});
      }
    }
    thin(next, width, only_wears(unit.lifetime));
    layers_.push_back(std::move(next));
  }
}

void ScheduleBeam::thin(std::vector<Label>& labels, int width, bool younger_is_better) {
  const auto rank = [](const Label& label) {
    return std::tie(label.pms, label.age, label.cost, label.before, label.action);
  };
  std::sort(labels.begin(), labels.end(),
            [&](const Label& a, const Label& b) { return rank(a) < rank(b); });
  std::vector<Label> kept;
  for (const Label& label : labels) {
    const bool is_beaten = !kept.empty() && kept.back().pms == label.pms &&
                           kept.back().cost <= label.cost &&
                           (younger_is_better || kept.back().age == label.age);
    if (!is_beaten) kept.push_back(label);
  }
  // The youngest for each count of PMs stays, and then the cheapest of each stretch of ages.
  const int stretch = 1 + (count_of(kept) - 1) / width;
  labels.clear();
  for (int first = 0, end = 0; first < count_of(kept); first = end) {
    const bool is_youngest = first == 0 || kept[first - 1].pms != kept[first].pms;
    int cheapest = first;
    for (end = first + 1; !is_youngest && end < std::min(count_of(kept), first + stretch) &&
                          kept[end].pms == kept[first].pms;
         ++end) {
      if (kept[end].cost < kept[cheapest].cost) cheapest = end;
    }
    labels.push_back(kept[cheapest]);
  }
}

int ScheduleBeam::cheapest_label() const {
  const std::vector<Label>& last = layers_.back();
  const auto is_cheaper = [](const Label& a, const Label& b) { return a.cost < b.cost; };
  return static_cast<int>(std::min_element(last.begin(), last.end(), is_cheaper) - last.begin());
}

double ScheduleBeam::least_cost() const {
  return layers_.back().empty() ? infinity : layers_.back()[cheapest_label()].cost;
}

std::optional<Schedule> ScheduleBeam::cheapest() const {
  if (layers_.back().empty()) return std::nullopt;
  Schedule schedule(layers_.size() - 1);
  for (int t = count_of(schedule) - 1, label = cheapest_label(); t >= 0; --t) {
    schedule[t] = layers_[t + 1][label].action;
    label = layers_[t + 1][label].before;
  }
  return schedule;
}

double ScheduleBeam::least_cost_within(int t, double age) const {
  const std::vector<Label>& labels = layers_[t + 1];
  const auto older = std::partition_point(labels.begin(), labels.end(),
                                          [&](const Label& label) { return label.age <= age; });
  return older == labels.begin() ? infinity : (older - 1)->cost;
}

}  // namespace lotmaint
