#include "solve/presolve/components.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "model/capacity.hpp"

namespace lotmaint {
namespace {

// The same paths, with a run for each period.
RunGraph period_by_period(const RunGraph& graph) {
  RunGraph split = graph;
  split.runs.clear();
  int next_node = graph.nodes;
  for (Run run : graph.runs) {
    const int head = run.head;
    for (const int end = run.end; run.start < end;) {
      run.end = static_cast<std::int16_t>(run.start + 1);
      run.head = run.end == end ? head : next_node++;
      split.runs.push_back(run);
      run = {run.head, 0, run.supply + 1, no_action, run.end};
    }
  }
  split.nodes = next_node;
  return split;
}

// One component's runs in one period, with their ends numbered from 0 in each period.
struct Layer {
  std::vector<Run> runs;    // Sorted by tail.
  std::vector<int> starts;  // By tail, and one past the last.
  int heads = 0;
};

std::vector<Layer> layers_of(const RunGraph& graph, int periods) {
  std::vector<Layer> layers(periods);
  for (const Run& run : graph.runs) layers[run.start].runs.push_back(run);
  std::vector<int> numbers(graph.nodes, -1);
  numbers[0] = 0;
  int tails = 1;
  for (Layer& layer : layers) {
    layer.starts.resize(tails + 1);
    for (Run& run : layer.runs) {
      if (numbers[run.head] < 0) numbers[run.head] = layer.heads++;
      run.tail = numbers[run.tail];
      run.head = numbers[run.head];
      ++layer.starts[run.tail + 1];
    }
    std::partial_sum(layer.starts.begin(), layer.starts.end(), layer.starts.begin());
    std::stable_sort(layer.runs.begin(), layer.runs.end(),
                     [](const Run& a, const Run& b) { return a.tail < b.tail; });
    tails = layer.heads;
  }
  return layers;
}

// A joint node is the components' nodes, as the digits of one number.
class Joiner {
 public:
  Joiner(const Problem& problem, int m, std::vector<RunGraph> parts)
      : problem_(problem),
        machine_(problem.instance.machines[m]),
        parts_(std::move(parts)),
        periods_(parts_.size()) {
    graph_.machine = m;
    graph_.by_period = true;
    for (const RunGraph& part : parts_) {
      graph_.units.push_back(part.units[0]);
      layers_.push_back(layers_of(part, problem.periods));
    }
  }

  double size() const {
    double runs = 0;
    for (int t = 0; t < problem_.periods; ++t) {
      double joint = 1;
      for (const std::vector<Layer>& own : layers_) joint *= count_of(own[t].runs);
      runs += joint;
    }
    return runs;
  }

  RunGraph join() {
    int first = 0;
    int tails = 1;
    for (int t = 0; t < problem_.periods; ++t) {
      first_head_ = first + tails;
      for (int tail = 0; tail < tails; ++tail) {
        add_runs(
            {first + tail, 0, 0, 0, static_cast<std::int16_t>(t), static_cast<std::int16_t>(t + 1)},
            0, tail, 1);
      }
      first = first_head_;
      tails = 1;
      for (const std::vector<Layer>& own : layers_) tails *= own[t].heads;
    }
    graph_.nodes = first + 1;
    return std::move(graph_);
  }

 private:
  // Completes a run that has the components before `place`.
  void add_runs(Run run, int place, int tail_digits, int head_weight) {
    const int t = run.start;
    if (place == count_of(parts_)) {
      run.head += first_head_;
      run.supply = count_of(graph_.supplies);
      if (run.acts != 0) run.cost += machine_.stop_cost_in(t);
      graph_.runs.push_back(run);
      const double capacity = capacity_of(problem_.instance, machine_, t, periods_);
      graph_.supplies.push_back(problem_.usable(problem_.bin(graph_.machine, t), capacity));
      return;
    }
    const Layer& layer = layers_[place][t];
    const int tails = count_of(layer.starts) - 1;
    for (int i = layer.starts[tail_digits % tails]; i < layer.starts[tail_digits % tails + 1];
         ++i) {
      const Run& own = layer.runs[i];
      Run longer = run;
      longer.head += head_weight * own.head;
      longer.acts |= acts_with(own.acts, place);
      longer.cost += own.cost;
      periods_[place].uptime = parts_[place].supplies[own.supply];
      add_runs(longer, place + 1, tail_digits / tails, head_weight * layer.heads);
    }
  }

  const Problem& problem_;
  const Machine& machine_;
  std::vector<RunGraph> parts_;
  std::vector<std::vector<Layer>> layers_;  // By place, then period.
  std::vector<UnitPeriod> periods_;
  RunGraph graph_;
  int first_head_ = 0;
};

// Above the mean rate, for one component's change d in availability: base + slope d + bend d^2.
struct Parabola {
  double base = 0;
  double slope = 0;
  double bend = 0;

  // The true rate only falls with availability, so it stays below the lowest point's from there on.
  double at(double d) const {
    if (bend > 0) d = std::max(d, -slope / (2 * bend));
    return base + (slope + bend * d) * d;
  }
};

// The mean rate is multilinear, so its second derivatives are greatest where all others are up or
// down. With d e <= (d^2 + e^2) / 2, Taylor's remainder splits among the components.
std::vector<Parabola> parabolas(const Instance& instance, const Machine& machine, int t,
                                Series usual) {
  const int count = count_of(usual);
  Series rates(1U << count);
  for (unsigned up = 0; up < rates.size(); ++up)
    rates[up] = momentary_rate(instance, machine, t, up);
  const double mean = mean_rate(instance, machine, t, usual);
  std::vector<Parabola> result(count, {mean / count});
  for (int i = 0; i < count; ++i) {
    const double own = std::exchange(usual[i], 1);
    result[i].slope = mean_rate(instance, machine, t, usual);
    usual[i] = 0;
    result[i].slope = std::max(0.0, result[i].slope - mean_rate(instance, machine, t, usual));
    usual[i] = own;
    for (int j = 0; j < i; ++j) {
      const unsigned a = 1U << i;
      const unsigned b = 1U << j;
      double most = 0;
      for (unsigned up = 0; up < rates.size(); ++up) {
        if ((up & (a | b)) != 0) continue;
        most =
            std::max(most, std::abs(rates[up | a | b] - rates[up | a] - rates[up | b] + rates[up]));
      }
      result[i].bend += most / 2;
      result[j].bend += most / 2;
    }
  }
  return result;
}

bool same_rates(const Instance& instance, const Machine& machine, int t, int other) {
  return machine.rate[t] == machine.rate[other] &&
         std::all_of(machine.units.begin(), machine.units.end(), [&](int u) {
           return rate_of(machine, instance.units[u], t) ==
                  rate_of(machine, instance.units[u], other);
         });
}

}  // namespace

std::optional<RunGraph> joint_graph(const Problem& problem, int machine, int most_runs) {
  std::vector<RunGraph> parts;
  for (const int u : problem.instance.machines[machine].units) {
    const UnitTerms terms{u, [](int /*t*/, double uptime) { return uptime; }};
    std::optional<RunGraph> part = problem.scope.policy == Policy::cyclical
                                       ? period_by_period(pm_graph(problem, terms))
                                       : age_graph(problem, terms, most_runs);
    if (!part || part->runs.empty()) return part;
    parts.push_back(std::move(*part));
  }
  Joiner joiner(problem, machine, std::move(parts));
  if (joiner.size() > most_runs) return std::nullopt;
  return joiner.join();
}

double joint_size(const Problem& problem, int machine) {
  const Instance& instance = problem.instance;
  Series runs(problem.periods, 1);
  for (const int u : instance.machines[machine].units) {
    const int kinds = instance.units[u].action_kinds();
    double ages = 1;
    for (double& joint : runs) {
      joint = std::min(joint * ages * (1 + kinds), 1e300);
      ages = ages * kinds + 1;
    }
  }
  return sum(runs);
}

std::vector<UnitTerms> separate_terms(const Problem& problem, int machine, const Series& usual) {
  const Instance& instance = problem.instance;
  const Machine& own = instance.machines[machine];
  std::vector<std::vector<Parabola>> by_period;
  for (int t = 0; t < problem.periods; ++t) {
    const bool repeats = t > 0 && same_rates(instance, own, t, t - 1);
    by_period.push_back(repeats ? by_period.back() : parabolas(instance, own, t, usual));
  }
  // As in `Problem::usable`, which cannot be applied to a part of a capacity.
  const double allowance = instance.whole_units ? problem.allowances[machine] / count_of(usual) : 0;
  std::vector<UnitTerms> terms;
  for (int place = 0; place < count_of(usual); ++place) {
    std::vector<Parabola> curves(problem.periods);
    for (int t = 0; t < problem.periods; ++t) curves[t] = by_period[t][place];
    const auto supply = [&instance, &own, curves, allowance, centre = usual[place]](int t,
                                                                                    double uptime) {
      const double rate = curves[t].at(availability(instance, own, t, uptime) - centre);
      return instance.running_time(own, t) * (rate + rounding * own.rate[t]) + allowance;
    };
    terms.push_back({own.units[place], supply});
  }
  return terms;
}

}  // namespace lotmaint
