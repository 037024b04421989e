// Where to cut the horizon. What a cut costs the bound differs a hundredfold between periods.
#pragma once

#include <map>
#include <optional>

#include "solve/tree/windows.hpp"

namespace lotmaint {

class Seams {
 public:
  // Until a survey has been made, a cut counts as costly where many of these levels are fractions.
  Seams(const Master& master, const Series& levels);

  // The windows whose cuts lose least, of about this length at most. Calm ones may be longer.
  std::vector<Window> windows(double length) const;

  // A survey measures each cut on a few periods to either side: their bound as one window, less
  // that as two. Each survey looks one period further than the last.
  int next_reach() const { return reach_ + 1; }
  void begin_survey();
  // Returns false once the survey is complete.
  bool survey(const Grove& grove, const Relaxation& root, const std::vector<bool>& best);

 private:
  std::vector<Window> tiling(int number) const;
  void end_survey();

  int periods_;
  Series effort_before_;  // By cut. A period takes 1 on average.
  Series losses_;         // By cut.
  int reach_ = 2;
  int tilings_done_ = 0;
  std::optional<Windows> tiles_;
  std::map<std::pair<int, int>, double> values_;  // By a window's first period and end.
};

}  // namespace lotmaint
