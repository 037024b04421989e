// Improves a plan by searching excerpts of it, one after another along the horizon. A neighbourhood
// pays for the whole master at each pivot, and an excerpt for its own periods alone.
#pragma once

#include <cstdint>

#include "solve/master/master.hpp"
#include "solve/search/search.hpp"

namespace lotmaint {

class Sweeper {
 public:
  // Its work counts as that of `master`, the search's own.
  Sweeper(Search& search, Master& master) : search_(search), master_(master) {}

  // On a small master, a neighbourhood is as quick and sees more. And once a whole pass has gained
  // nothing, it waits for another plan.
  bool is_promising() const;

  void improve();

 private:
  Window next_window();

  Search& search_;
  Master& master_;
  double length_ = 9;  // Grows while the excerpts are solved to the end.
  int next_ = 0;
  int passes_ = 0;
  int improvements_ = 0;
  int barren_periods_ = 0;  // Swept since the plan last changed.
};

}  // namespace lotmaint
