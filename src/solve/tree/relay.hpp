// The cheapest way from one cut to the horizon's end. Its first leg is a tree over one window. A
// node that is whole there is handed to a leg that reaches one cut further, and so on. For the
// periods beyond its leg, a node counts the bound of the relay that starts there. So a relay need
// only look at what comes within one cut's loss of the best.
#pragma once

#include <memory>
#include <vector>

#include "solve/tree/leg.hpp"

namespace lotmaint {

// What the relays of one horizon share.
struct Course {
  // `solved_root` is solved, and the grove has a solution.
  Course(const Grove& whole, Relaxation solved_root, std::vector<int> cuts);

  int last_cut() const { return count_of(bounds) - 1; }

  Grove grove;
  Relaxation root;
  CutMaster cut;
  Series bounds;  // By cut, on the way from there to the end.
};

class Relay {
 public:
  Relay(Course& course, int from) : course_(course), from_(from) {}

  // Whether more work cannot raise its bound.
  bool is_over() const { return is_over_; }

  // Works on the lowest node of any leg. The relays of all later cuts have begun.
  void advance();
  // Takes each leg's best node on to the next, however high it is. The relay of the whole horizon
  // finds solutions that way, long before its bound reaches them.
  void scout();
  // Raises its bound by what it and the later relays have found.
  void update();

  // Nothing is sought from this value up, so the bound stops there.
  void limit(double ceiling);
  void prune();

  // The cut at which its bound changes over to another relay's.
  int best_cut() const { return from_ + best_leg_ + 1; }
  std::size_t bytes() const;

 private:
  int most_legs() const { return course_.last_cut() - from_; }
  double beyond(int leg) const { return course_.bounds[from_ + leg + 1]; }
  double next_bound(int leg) const { return legs_[leg]->next_bound() + beyond(leg); }
  void hand_to(int leg, std::span<const Fix> fixes);
  bool work_on(int leg);

  Course& course_;
  int from_;
  std::vector<std::unique_ptr<Leg>> legs_;
  double ceiling_ = infinity;
  int best_leg_ = 0;
  int scouted_leg_ = 0;
  int scouted_nodes_ = 0;  // In the last leg, which hands nothing on.
  bool is_over_ = false;
};

}  // namespace lotmaint
