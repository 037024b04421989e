#include "model/capacity.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace lotmaint {
namespace {

// A universal generating function: each rate that can occur, with its probability.
class Rates {
 public:
  struct Term {
    double rate;
    double probability;
  };

  explicit Rates(double certain) { add(certain, 1); }

  // The law of combine(this, other), where the two are independent.
  template <class Combine>
  void compose(std::span<const Term> other, Combine combine) {
    std::array<Term, capacity> before;
    const int count = std::exchange(count_, 0);
    std::copy_n(terms_.begin(), count, before.begin());
    for (int i = 0; i < count; ++i) {
      for (const Term& term : other) {
        add(combine(before[i].rate, term.rate), before[i].probability * term.probability);
      }
    }
  }

  std::span<const Term> terms() const { return {terms_.data(), terms_.data() + count_}; }

 private:
  static constexpr int capacity = 1 << most_components;

  void add(double rate, double probability) {
    int i = 0;
    while (i < count_ && terms_[i].rate != rate) ++i;
    if (i == count_) terms_[count_++] = {rate, 0};
    terms_[i].probability += probability;
  }

  std::array<Term, capacity> terms_;
  int count_ = 0;
};

int stage_count(const Instance& instance, const Machine& machine) {
  int count = 0;
  for (const int u : machine.units) count = std::max(count, instance.units[u].stage + 1);
  return count;
}

}  // namespace

double availability(const Instance& instance, const Machine& machine, int t, double uptime) {
  const double time = instance.running_time(machine, t);
  return time > 0 ? uptime / time : 0;
}

double momentary_rate(const Instance& instance, const Machine& machine, int t, unsigned up) {
  std::array<double, most_components> stages{};
  for (int place = 0; place < count_of(machine.units); ++place) {
    const Unit& unit = instance.units[machine.units[place]];
    if (((up >> place) & 1U) != 0) stages[unit.stage] += rate_of(machine, unit, t);
  }
  return std::min(
      machine.rate[t],
      *std::min_element(stages.begin(), stages.begin() + stage_count(instance, machine)));
}

std::vector<MachineState> states_of(const Instance& instance, const Machine& machine, int t,
                                    std::span<const double> availabilities) {
  std::vector<MachineState> states;
  for (unsigned up = 1U << machine.units.size(); up-- > 0;) {
    double probability = 1;
    for (int place = 0; place < count_of(machine.units); ++place) {
      probability *= ((up >> place) & 1U) != 0 ? availabilities[place] : 1 - availabilities[place];
    }
    states.push_back({up, momentary_rate(instance, machine, t, up), probability});
  }
  return states;
}

double mean_rate(const Instance& instance, const Machine& machine, int t,
                 std::span<const double> availabilities) {
  const double most = machine.rate[t];
  Rates whole(most);
  for (int stage = stage_count(instance, machine); stage-- > 0;) {
    Rates side_by_side(0);
    for (int place = 0; place < count_of(machine.units); ++place) {
      const Unit& unit = instance.units[machine.units[place]];
      if (unit.stage != stage) continue;
      const double up = availabilities[place];
      const std::array<Rates::Term, 2> own{{{rate_of(machine, unit, t), up}, {0, 1 - up}}};
      side_by_side.compose(own, [&](double a, double b) { return std::min(most, a + b); });
    }
    whole.compose(side_by_side.terms(), [](double a, double b) { return std::min(a, b); });
  }
  double mean = 0;
  for (const auto& [rate, probability] : whole.terms()) mean += rate * probability;
  return mean;
}

double capacity_of(const Instance& instance, const Machine& machine, int t,
                   std::span<const UnitPeriod> units) {
  if (!machine.has_components) return machine.rate[t] * units[0].uptime;
  std::array<double, most_components> availabilities{};
  for (int place = 0; place < count_of(units); ++place) {
    availabilities[place] = availability(instance, machine, t, units[place].uptime);
  }
  return instance.running_time(machine, t) * mean_rate(instance, machine, t, availabilities);
}

}  // namespace lotmaint
