// Seeks plans where the graphs are relaxed, by actions and lots in turn. A short search finds lots
// for given actions, and what capacity is worth under them. Those prices choose the next actions.
// Early on it also tries the simpler policies, whose bounds mislead far less.
#pragma once

#include <cstdint>
#include <random>
#include <set>

#include "solve/search/search.hpp"

namespace lotmaint {

class Rescheduler {
 public:
  explicit Rescheduler(Search& search);

  // Mixes them into its own. They are by row.
  void learn(std::span<const double> prices);

  // Until the prices keep leading to actions that it has tried.
  bool is_promising() const;

  // Returns the work that it took.
  std::int64_t improve();

 private:
  void follow_prices();
  void try_least_maintenance();
  void try_actions(const Actions& actions);
  Series search_within(Scope scope);

  Search& search_;
  Series prices_;  // By bin: a mean, since those of one schedule overrate its own shortages.
  Actions last_;   // That it tried.
  std::set<Actions> tried_;
  int turns_ = 0;
  int repeats_ = 0;  // In a row.
  std::int64_t work_ = 0;
  std::minstd_rand random_;
};

}  // namespace lotmaint
