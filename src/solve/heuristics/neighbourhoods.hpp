// Fix and optimise: keeps most of the best plan, and searches the rest with a small tree.
#pragma once

#include <array>
#include <optional>
#include <random>

#include "solve/heuristics/reshuffle.hpp"
#include "solve/heuristics/shares.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class Neighbourhoods {
 public:
  // `root` is solved.
  Neighbourhoods(Search& search, const Grove& grove, const Relaxation& root);
  // For another search of the same master, with what `model` has learnt.
  Neighbourhoods(Search& search, const Grove& grove, const Neighbourhoods& model);

  // Searches one neighbourhood near `focus`, and returns whether that gave a better plan. `guide`
  // holds the levels of a promising node.
  bool improve(const Series& guide, Window focus);

  // Tries another plan's decisions in the stretch.
  void adopt(const std::vector<bool>& other, Window stretch);

  // Makes a plan by a dive over the decisions that have no value here.
  void complete(std::span<const Fix> values);

 private:
  // What is set free: every block for a few periods, some blocks for some periods, a few blocks for
  // many, or the decisions on which the guide differs from the plan. A reshuffle frees nothing.
  enum Kind { periods, patch, blocks, differences, reshuffle, kinds };

  std::vector<bool> choose_free(Kind kind, const Series& guide, Window focus);
  void hold_best_plan();
  bool search_below(const Relaxation::Snapshot& node, int most_nodes);
  void explore(Kind kind, const Series& guide, Window focus);
  int draw(int count) { return static_cast<int>(random_() % count); }

  Search& search_;
  Grove grove_;
  Master& master_;
  const Relaxation& root_;
  Branching branching_;
  // The standard fixes this engine's output, so every platform searches alike.
  std::minstd_rand random_;
  Reshuffler reshuffler_;
  Shares shares_{kinds, 0.8};
  // Each grows while its kind's tree gets to its end, and shrinks when it does not.
  std::array<double, kinds> reaches_{};

  // The best plan's decisions, and the relaxation in which they are all fixed.
  int improvements_ = -1;
  std::vector<bool> plan_;
  Relaxation::Snapshot held_;
};

}  // namespace lotmaint
