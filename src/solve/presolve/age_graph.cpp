#include <algorithm>
#include <utility>

#include "solve/presolve/schedules.hpp"
#include "solve/presolve/shortcuts.hpp"
#include "solve/presolve/unit_graph.hpp"

namespace lotmaint {
namespace {

// A node, or an arc on its way to one.
struct Label {
  double youngest = 0;
  double oldest = 0;
  double cost = 0;  // So far. No schedule that comes this way costs less.
  int run = 0;
};

class Builder {
 public:
  // Without `most_ages`, none are merged.
  Builder(const Problem& problem, const UnitTerms& terms, std::optional<int> most_ages)
      : problem_(problem),
        terms_(terms),
        unit_(problem.instance.units[terms.unit]),
        most_ages_(most_ages),
        drops_runs_(may_drop_dominated_runs(problem, unit_) && only_wears(unit_.lifetime)),
        graph_(empty_graph(problem, terms.unit)) {
    const double age = unit_.initial_age.value_or(0);
    layer_.push_back({age, age});
    graph_.by_period = true;
    if (most_ages && may_drop_older_and_dearer(problem, unit_)) {
      real_.emplace(problem, terms.unit, 4 * *most_ages, [&](int t, const UnitPeriod& period) {
        return terms.cost(problem.instance, t, period);
      });
    }
  }

  void add_period(int t) {
    arriving_.clear();
    for (int i = 0; i < count_of(layer_); ++i) leave(t, first_node_ + i, layer_[i]);
    first_node_ += count_of(layer_);
    // Only a real schedule can beat a label. Another label's age and cost may be two paths' own.
    std::erase_if(arriving_, [&](const Label& label) {
      return real_ && label.cost > real_->least_cost_within(t, label.youngest) + terms_.tie;
    });
    std::sort(arriving_.begin(), arriving_.end(), [](const Label& a, const Label& b) {
      return std::pair(a.youngest, a.run) < std::pair(b.youngest, b.run);
    });
    gather(t + 1 == problem_.periods ? infinity : merging_width());
  }

  int runs() const { return count_of(graph_.runs); }
  int ages() const { return count_of(layer_); }

  RunGraph finish() {
    std::erase_if(graph_.runs, [](const Run& run) { return run.head == 0; });
    graph_.nodes = first_node_ + 1;
    if (layer_.empty()) graph_.runs.clear();
    drop_dead_ends(graph_);
    return std::move(graph_);
  }

 private:
  void leave(int t, int node, const Label& from) {
    const Instance& instance = problem_.instance;
    const Wear& wear = problem_.wear[terms_.unit];
    const PmRule rule = unit_.pm_rules[t];
    const UnitPeriod renewed = wear.at(t, full_pm, 0);
    const double renewal_cost = renewed.cost() + instance.machines[unit_.machine].stop_cost_in(t);
    for (Action action = no_action; action <= unit_.action_kinds(); ++action) {
      if (!unit_.allows(t, action)) continue;
      const double youngest = age_after(unit_, action, from.youngest);
      const double oldest = age_after(unit_, action, from.oldest);
      if (passes_max_age(instance, unit_, t, youngest)) continue;
      const UnitPeriod period = wear.at_best(t, action, youngest, oldest);
      const double cost = terms_.cost(instance, t, period);
      // A PM, with a stop of its own, costs less even than the youngest age here does without it.
      if (drops_runs_ && rule == PmRule::free && action != full_pm && renewal_cost < cost &&
          renewed.uptime >= period.uptime) {
        continue;
      }
      const double time = wear.time_between(t, t + 1);
      arriving_.push_back({youngest + time, oldest + time, from.cost + cost, runs()});
      const auto start = static_cast<std::int16_t>(t);
      graph_.runs.push_back(
          {node, 0, runs(), action, start, static_cast<std::int16_t>(t + 1), cost});
      graph_.supplies.push_back(terms_.supply(t, period.uptime));
    }
  }

  // Whether an age joins the node that starts at `first`. Young ages matter most, so the nodes
  // widen with age.
  bool joins(double age, double first, double width) const {
    return age == first || age - first <= width * (first + problem_.instance.period_length);
  }

  double merging_width() const {
    for (double width = 0; most_ages_; width = std::max(1e-3, width * 1.3)) {
      int ages = 0;
      double first = 0;
      for (const Label& label : arriving_) {
        if (ages > 0 && joins(label.youngest, first, width)) continue;
        first = label.youngest;
        ++ages;
      }
      if (ages <= *most_ages_) return width;
    }
    return 0;
  }

  // Makes the next layer. Runs that get no head are dropped in the end.
  void gather(double width) {
    layer_.clear();
    for (const Label& label : arriving_) {
      if (layer_.empty() || !joins(label.youngest, layer_.back().youngest, width)) {
        layer_.push_back(label);
      }
      Label& node = layer_.back();
      node.oldest = std::max(node.oldest, label.oldest);
      node.cost = std::min(node.cost, label.cost);
      if (width < infinity && node.oldest != node.youngest) graph_.exact_costs = false;
      graph_.runs[label.run].head = first_node_ + count_of(layer_) - 1;
    }
    graph_.exact_supplies = graph_.exact_costs;
  }

  const Problem& problem_;
  const UnitTerms& terms_;
  const Unit& unit_;
  std::optional<int> most_ages_;
  bool drops_runs_;
  std::optional<ScheduleBeam> real_;  // Where older and dearer labels are dropped.
  RunGraph graph_;
  std::vector<Label> layer_;
  std::vector<Label> arriving_;
  int first_node_ = 0;  // Of the layer.
};

}  // namespace

std::optional<RunGraph> age_graph(const Problem& problem, const UnitTerms& terms, int most_runs) {
  Builder builder(problem, terms, std::nullopt);
  const std::vector<PmRule>& rules = problem.instance.units[terms.unit].pm_rules;
  for (int t = 0; t < problem.periods; ++t) {
    builder.add_period(t);
    // Until a PM is required, the ages hardly ever get fewer, and each takes a run a period.
    const auto next = rules.begin() + t + 1;
    const auto periods_left = std::find(next, rules.end(), PmRule::required) - next;
    if (builder.runs() + 1.0 * builder.ages() * periods_left > most_runs) return std::nullopt;
  }
  return builder.finish();
}

RunGraph merged_age_graph(const Problem& problem, const UnitTerms& terms, int most_runs) {
  const int choices = 1 + problem.instance.units[terms.unit].action_kinds();
  Builder builder(problem, terms,
                  std::max(most_runs > 0 ? 12 : 2, most_runs / choices / problem.periods));
  for (int t = 0; t < problem.periods; ++t) builder.add_period(t);
  return builder.finish();
}

}  // namespace lotmaint
