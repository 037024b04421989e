// A bound from windows of periods. One tree over a long horizon must combine every doubt in one
// part with every doubt in the others. Here a relay starts at each cut, and their gains add up.
#pragma once

#include <vector>

#include "solve/tree/relay.hpp"

namespace lotmaint {

class Windows {
 public:
  // `root` is solved, and the grove has a solution. `cuts` run from 0 to the horizon's end.
  Windows(const Grove& grove, Relaxation root, std::vector<int> cuts);

  // The relays take turns in rounds, from the last to the first. Returns false once more work
  // cannot raise the bound.
  bool step();

  double bound() const { return course_.cut.constant() + course_.bounds[0]; }

 private:
  std::int64_t allowance_of(int from) const;
  template <class Act>
  bool spend(std::int64_t& spent, std::int64_t allowance, Act act);
  void lower_ceilings();

  Course course_;
  std::vector<Relay> relays_;        // By the cut at which each starts.
  std::vector<std::int64_t> spent_;  // By relay.
  std::int64_t spent_on_scouting_ = 0;
  std::int64_t allowance_;  // The work that a relay may have had by the end of this round.
  int turn_;
};

}  // namespace lotmaint
