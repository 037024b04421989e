#include "solve/heuristics/roster.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

// The graphs choose their paths in turn. A toll on crews keeps each to its share of those that are
// left, or the last ones would wear out.
class Roster {
 public:
  explicit Roster(const Problem& problem)
      : problem_(problem),
        crews_(problem.instance.crews),
        units_left_(problem.instance.unit_count()) {
    for (int t = 0; t < count_of(crews_); ++t) {
      crews_[t] = std::min<double>(crews_[t], units_left_);
      for (const Unit& unit : problem.instance.units) {
        crews_[t] -= unit.pm_rules[t] == PmRule::required && takes_crew(unit, t, full_pm) ? 1 : 0;
      }
    }
  }

  // Returns false if no path is left.
  bool enter(const RunGraph& graph, const Series& weights, Actions& actions) {
    if (!problem_.crews_bind) return enter_light_path(graph, weights, actions);
    const double share = sum(crews_) * count_of(graph.units) / units_left_;
    Series taken;
    toll_ /= 2;
    for (int tries = 0; tries < 12; ++tries) {
      if (!enter_light_path(graph, tolled(graph, weights), actions)) return false;
      taken = crews_taken(graph, actions);
      if (sum(taken) <= share + 1) break;
      toll_ = std::max(2 * toll_,
                       std::abs(distances(graph, weights).shortest()) / problem_.periods / 4);
    }
    for (int t = 0; t < problem_.periods; ++t) crews_[t] -= taken[t];
    units_left_ -= count_of(graph.units);
    return true;
  }

 private:
  Series tolled(const RunGraph& graph, Series weights) const {
    const double most = greatest(crews_);
    for (int r = 0; r < count_of(weights); ++r) {
      const Run& run = graph.runs[r];
      const int crews = run.acts == 0 ? 0 : crews_for(problem_.instance, graph, run);
      if (crews == 0) continue;
      const double left = crews_[run.start];
      weights[r] += crews > left ? infinity : toll_ * crews * (2 - left / most);
    }
    return weights;
  }

  Series crews_taken(const RunGraph& graph, const Actions& actions) const {
    Series taken;
    for (int t = 0; t < problem_.periods; ++t) {
      Run run{.start = static_cast<std::int16_t>(t)};
      for (int place = 0; place < count_of(graph.units); ++place) {
        run.acts |= acts_with(actions[graph.units[place].unit][t], place);
      }
      taken.push_back(crews_for(problem_.instance, graph, run));
    }
    return taken;
  }

  const Problem& problem_;
  Series crews_;  // Left, by period.
  int units_left_;
  double toll_ = 0;
};

}  // namespace

int crews_for(const Instance& instance, const RunGraph& graph, const Run& run) {
  int crews = 0;
  for (int place = 0; place < count_of(graph.units); ++place) {
    const Unit& unit = instance.units[graph.units[place].unit];
    const bool is_reserved = unit.pm_rules[run.start] == PmRule::required;
    crews += !is_reserved && takes_crew(unit, run.start, action_in(run.acts, place)) ? 1 : 0;
  }
  return crews;
}

// Those with a greatest age choose first.
std::optional<Actions> light_actions(const Problem& problem,
                                     const std::function<Series(const RunGraph&)>& weigh) {
  const auto has_max_age = [&](const GraphUnit& own) {
    return problem.instance.units[own.unit].max_age.has_value();
  };
  Roster roster(problem);
  Actions actions = problem.no_actions();
  for (const bool is_urgent : {true, false}) {
    for (const RunGraph& graph : problem.graphs) {
      if (std::any_of(graph.units.begin(), graph.units.end(), has_max_age) != is_urgent) continue;
      if (!roster.enter(graph, weigh(graph), actions)) return std::nullopt;
    }
  }
  return actions;
}

}  // namespace lotmaint
