// Shares the work among ways to improve a plan, in proportion to their recent gains.
#pragma once

#include <algorithm>
#include <vector>

namespace lotmaint {

class Shares {
 public:
  // `memory` is the part of a way's record that outlasts each of its turns.
  Shares(int ways, double memory) : records_(ways), memory_(memory) {}

  // Among those that `can_go`, if that is given.
  int most_due(const std::vector<bool>& can_go = {}) const {
    int due = -1;
    for (int way = 0; way < static_cast<int>(records_.size()); ++way) {
      const bool is_open = can_go.empty() || can_go[way];
      if (is_open && (due < 0 || records_[way].work < records_[due].work)) due = way;
    }
    return due;
  }

  // Work that counts against a way from the start. It may be below 0, or infinite.
  void charge(int way, double work) { records_[way].work += work; }

  void record(int way, double gain, double work) {
    Record& own = records_[way];
    own.gain = memory_ * own.gain + gain;
    own.effort = memory_ * own.effort + work;
    double best_rate = 0;
    for (const Record& other : records_) best_rate = std::max(best_rate, other.gain / other.effort);
    own.work += work / (least_share + (best_rate > 0 ? own.gain / own.effort / best_rate : 0));
  }

 private:
  static constexpr double least_share = 0.1;

  struct Record {
    double work = 0;  // Weighed against its gains.
    // These two fade.
    double gain = 0;
    double effort = 1;
  };

  std::vector<Record> records_;
  double memory_;
};

}  // namespace lotmaint
