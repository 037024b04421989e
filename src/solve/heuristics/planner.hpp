// Seeks better plans. Small changes to the best one soon run dry, since a PM that moves takes all
// the lots around it along. So a rival plan starts elsewhere and is polished on its own, however
// dear it is at first. Then the best plan takes the stretches in which the rival does better.
#pragma once

#include <memory>

#include "solve/heuristics/neighbourhoods.hpp"

namespace lotmaint {

class Planner {
 public:
  // `root` is solved, and the search has a plan.
  Planner(Search& search, const Grove& grove, const Relaxation& root);
  ~Planner();

  // Searches one neighbourhood. `guide` holds the levels of a promising node.
  void improve(const Series& guide);

 private:
  struct Rival;

  void kick(const Series& guide);
  void polish_rival(const Series& guide);
  void retire_rival();
  int draw(int count) { return static_cast<int>(random_() % count); }

  Search& search_;
  Grove grove_;
  const Relaxation& root_;
  Neighbourhoods neighbourhoods_;
  int failures_ = 0;  // In a row.
  std::unique_ptr<Rival> rival_;
  std::minstd_rand random_;
};

}  // namespace lotmaint
