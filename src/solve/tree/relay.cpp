#include "solve/tree/relay.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {

Course::Course(const Grove& whole, Relaxation solved_root, std::vector<int> cuts)
    : grove(whole),
      root(std::move(solved_root)),
      cut(whole.master, root, std::move(cuts), whole.incumbent.objective()),
      bounds(cut.cuts().size(), -infinity) {
  bounds.back() = 0;
}

void Relay::hand_to(int leg, std::span<const Fix> fixes) {
  if (leg == count_of(legs_)) {
    const bool is_whole = leg + 1 == course_.last_cut();
    legs_.push_back(
        is_whole ? std::make_unique<Leg>(course_.grove, course_.root, course_.cut.constant())
                 : std::make_unique<Leg>(course_.cut.part(from_, from_ + leg + 1), course_.grove));
  }
  legs_[leg]->limit(ceiling_ - beyond(leg));
  legs_[leg]->take(fixes);
}

// Returns whether the node was handed on.
bool Relay::work_on(int leg) {
  legs_[leg]->limit(ceiling_ - beyond(leg));
  const auto handed = legs_[leg]->step(course_.bounds[from_] - beyond(leg));
  if (!handed) return false;
  leg + 1 < most_legs() ? hand_to(leg + 1, *handed) : limit(legs_[leg]->least_handed());
  return true;
}

void Relay::advance() {
  if (legs_.empty()) return hand_to(0, course_.root.fixes());
  int lowest = 0;
  for (int leg = 1; leg < count_of(legs_); ++leg) {
    if (next_bound(leg) < next_bound(lowest)) lowest = leg;
  }
  if (next_bound(lowest) < ceiling_) {
    work_on(lowest);
  } else {
    update();
    legs_.clear();
    is_over_ = true;
  }
}

void Relay::scout() {
  constexpr int nodes_in_last_leg = 30;
  const int leg = scouted_leg_;
  const bool has_node = leg < count_of(legs_) && next_bound(leg) < ceiling_;
  const bool has_had_enough = leg + 1 == most_legs() && ++scouted_nodes_ % nodes_in_last_leg == 0;
  if (!has_node || work_on(leg) || has_had_enough) scouted_leg_ = (leg + 1) % most_legs();
}

// What a leg has handed on keeps its bound there, until the later legs have a higher one.
void Relay::update() {
  double from_here = -infinity;  // On the nodes that have reached this leg.
  double best_handed = -infinity;
  for (int leg = count_of(legs_) - 1; leg >= 0; --leg) {
    const double handed = legs_[leg]->least_handed() + beyond(leg);
    from_here = std::min(legs_[leg]->bound() + beyond(leg), std::max(from_here, handed));
    if (handed == infinity || handed <= best_handed) continue;
    best_handed = handed;
    best_leg_ = leg;
  }
  course_.bounds[from_] = std::max(course_.bounds[from_], std::min(from_here, ceiling_));
}

void Relay::limit(double ceiling) { ceiling_ = std::min(ceiling_, ceiling); }

void Relay::prune() {
  for (int leg = 0; leg < count_of(legs_); ++leg) {
    legs_[leg]->limit(ceiling_ - beyond(leg));
    legs_[leg]->prune();
  }
}

std::size_t Relay::bytes() const {
  std::size_t bytes = 0;
  for (const std::unique_ptr<Leg>& leg : legs_) bytes += leg->bytes();
  return bytes;
}

}  // namespace lotmaint
