#include "solve/tree/windows.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

constexpr std::int64_t first_allowance = 30'000;
constexpr std::int64_t step_work = 20'000;
// Each leg is a master of its own, so the memory for a scout's grows with the square of this.
constexpr int most_scouted_legs = 24;

}  // namespace

Windows::Windows(const Grove& grove, Relaxation root, std::vector<int> cuts)
    : course_(grove, std::move(root), std::move(cuts)),
      spent_(course_.last_cut()),
      allowance_(first_allowance),
      turn_(course_.last_cut() - 1) {
  for (int from = 0; from < course_.last_cut(); ++from) relays_.emplace_back(course_, from);
}

// The relays whose bounds make up the whole one get most. The others only guide their legs.
std::int64_t Windows::allowance_of(int from) const {
  int cut = 0;
  while (cut < from) cut = relays_[cut].best_cut();
  return cut == from ? allowance_ : 2 * allowance_ / 5;
}

// Acts for one step's work. Returns whether the relay whose turn it is has more of its allowance.
template <class Act>
bool Windows::spend(std::int64_t& spent, std::int64_t allowance, Act act) {
  const Grove& grove = course_.grove;
  Relay& relay = relays_[turn_];
  const std::int64_t end = std::min(allowance, spent + step_work);
  while (spent < end && !relay.is_over() && !grove.incumbent.watch.expired()) {
    const std::int64_t start = grove.master.work;
    act(relay);
    relay.update();
    spent += 1 + grove.master.work - start;
  }
  return spent < allowance && !relay.is_over();
}

// No relay's bound can rise by much more than the gap. Where memory runs short, they aim lower.
void Windows::lower_ceilings() {
  constexpr double first_reach = 1.5;
  constexpr int most_halvings = 10;
  double reach = first_reach * (course_.grove.incumbent.objective() - bound());
  for (int halvings = 0; halvings <= most_halvings; ++halvings, reach /= 2) {
    std::size_t bytes = 0;
    for (int from = 0; from < count_of(relays_); ++from) {
      relays_[from].limit(course_.bounds[from] + reach);
      relays_[from].prune();
      bytes += relays_[from].bytes();
    }
    if (bytes <= course_.grove.node_memory / 2) return;
  }
}

bool Windows::step() {
  if (!course_.cut.is_cut() || relays_[0].is_over()) return false;
  relays_[0].limit(course_.grove.incumbent.objective() - course_.cut.constant());
  const bool scouts = turn_ == 0 && count_of(relays_) <= most_scouted_legs;
  const bool goes_on =
      spend(spent_[turn_], allowance_of(turn_), [](Relay& relay) { relay.advance(); }) ||
      (scouts && spend(spent_on_scouting_, allowance_, [](Relay& relay) { relay.scout(); }));
  for (int from = turn_ - 1; from >= 0; --from) relays_[from].update();
  course_.root.audit(bound(), "the windows' bound");
  if (goes_on || turn_-- > 0) return true;
  lower_ceilings();
  turn_ = count_of(relays_) - 1;
  allowance_ += 2 * allowance_ / 5;
  return true;
}

}  // namespace lotmaint
