// The choice of a decision to branch on: by pseudocosts, which trial solves get started.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "solve/master/relaxation.hpp"

namespace lotmaint {

struct Fraction {
  int decision = 0;
  double level = 0;
  // Where it is the decision's amount that is not whole: the steps below it.
  std::optional<double> whole_steps;
};

std::vector<Fraction> fractions(const Series& levels);
std::vector<Fraction> fractional_amounts(const Master& master, const Relaxation& node);

// A node split in two: off and on, or less and more. Both are solved.
using Children = std::array<Relaxation, 2>;

class Branching {
 public:
  Branching(const Master& master, const Relaxation& root);

  // Tries up to `most_trials` of the fractions. The answer lasts until the next call.
  Children& split_best(const Relaxation& node, std::vector<Fraction> open, double cutoff,
                       int most_trials);

  Children& split_on(const Relaxation& node, const Fraction& fraction, double cutoff);

 private:
  // How much the bound has risen for each unit that a level moved.
  struct Gain {
    double sum = 0;
    int count = 0;
  };
  using Gains = std::array<Gain, 2>;

  int kind_of(const Fraction& fraction) const;
  int index_of(const Fraction& fraction) const;
  double estimate(const Fraction& fraction) const;
  double trial(const Relaxation& node, const Fraction& fraction, double cutoff);
  double score(const Fraction& fraction, double down, double up) const;

  const Master& master_;
  std::vector<Gains> gains_;
  std::array<Gains, 4> kind_gains_;  // Of all that follow, that lead, all amounts and all groups.
  Children tried_;
  Children best_;
};

}  // namespace lotmaint
