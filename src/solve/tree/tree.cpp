#include "solve/tree/tree.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

namespace lotmaint {
namespace {

constexpr int trials_to_prove = 3;
// A child is followed within this share of the way from the lowest bound to the cutoff.
constexpr double plunge_reach = 0.7;

// A decision that counts as whole, though a trace of the flow takes it to fill a row's allowance.
std::optional<int> find_sliver(const Master& master, const Relaxation& node) {
  const Series levels = node.levels(Relaxation::least_sliver);
  for (int decision = 0; decision < master.first_decision.back(); ++decision) {
    if (levels[decision] > 0 && levels[decision] <= integrality) return decision;
  }
  return std::nullopt;
}

// The free decisions. Rounding shows in a row's limit once all that bears on it is fixed, so those
// that lead come first, and then the rows by price.
std::vector<int> fixing_order(const Master& master, const Relaxation& node, const Series& levels) {
  std::vector<int> order;
  for (int decision = 0; decision < master.first_decision.back(); ++decision) {
    const bool matters = master.decisions[decision].leads || !master.leaders_suffice;
    if (matters && node.fixes()[decision] == Fix::free) order.push_back(decision);
  }
  const auto rank = [&](int decision) {
    const Decision& own = master.decisions[decision];
    const bool off = levels[decision] < 0.5;
    return own.leads ? std::tuple(-infinity, 0, off, decision)
                     : std::tuple(-node.prices()[own.row], own.row, off, decision);
  };
  std::sort(order.begin(), order.end(), [&](int a, int b) { return rank(a) < rank(b); });
  return order;
}

}  // namespace

Tree::Tree(const Grove& grove, Branching& branching, Relaxation root, Purpose purpose)
    : grove_(grove),
      branching_(branching),
      purpose_(purpose),
      current_(std::move(root)),
      open_(grove.node_memory) {}

double Tree::bound() const {
  return std::min(
      {closed_bound_, open_.lowest_bound(), has_current_ ? current_.bound() : infinity});
}

double Tree::next_bound() const {
  return std::min(open_.next_bound(), has_current_ ? current_.bound() : infinity);
}

void Tree::graft(Relaxation root) {
  if (std::exchange(has_current_, true)) shelve(current_);
  current_ = std::move(root);
}

void Tree::prune() {
  const std::size_t before = open_.bytes();
  open_.drop_from(cutoff());
  if (open_.bytes() < before) closed_bound_ = std::min(closed_bound_, cutoff());
}

void Tree::shelve(const Relaxation& node) {
  if (node.bound() < cutoff()) return open_.push(node.snapshot());
  closed_bound_ = std::min(closed_bound_, node.bound());
}

bool Tree::take_next() {
  while (!open_.empty()) {
    const Relaxation::Snapshot node = open_.pop();
    if (node.bound < cutoff()) {
      current_.restore(node);
      return true;
    }
    closed_bound_ = std::min(closed_bound_, node.bound);
  }
  return false;
}

bool Tree::is_worth_following(double bound) const {
  const double next = std::min(open_.next_bound(), cutoff());
  if (purpose_ == Purpose::explore || bound <= next) return true;
  if (purpose_ == Purpose::relay) return bound <= reached_;
  return bound < next + plunge_reach * (cutoff() - next);
}

void Tree::follow(Children& children) {
  assert(std::min(children[0].bound(), children[1].bound()) >= current_.bound());
  const int better = children[1].bound() <= children[0].bound() ? 1 : 0;
  shelve(children[1 - better]);
  has_current_ = is_worth_following(children[better].bound());
  has_current_ ? std::swap(current_, children[better]) : shelve(children[better]);
}

void Tree::settle_fixed_node(const Series& levels) {
  const double bound = grove_.leaves.settle(current_, levels);
  const bool finished = !grove_.incumbent.watch.expired();
  if (finished) current_.audit(bound, "a leaf's bound");
  closed_bound_ = std::min(closed_bound_, std::max(finished ? bound : 0, current_.bound()));
}

// Puts the node off until it holds the bound down. Depth first, it would come straight back.
bool Tree::defer_current() {
  if (current_.bound() <= open_.next_bound()) return false;
  Relaxation::Snapshot node = current_.snapshot();
  if (open_.is_depth_first(node)) return false;
  open_.push(std::move(node));
  return true;
}

// The decisions are whole. The node's solution usually meets its bound. Where whole lots cost more,
// or the simplex went astray, the decisions that are still free are branched on all the same.
void Tree::settle_whole_node(const Series& levels) {
  has_current_ = false;
  if (purpose_ == Purpose::relay) {
    if (current_.bound() <= reached_ || !defer_current()) grove_.leaves.offer(current_, levels);
    return;
  }
  grove_.leaves.offer(current_, levels);
  if (current_.bound() >= cutoff()) return shelve(current_);
  if (purpose_ == Purpose::explore || defer_current()) return;
  ++stubborn_nodes_;

  if (grove_.master.has_amounts) {
    std::vector<Fraction> open = fractional_amounts(grove_.master, current_);
    if (!open.empty()) {
      return follow(branching_.split_best(current_, std::move(open), cutoff(), trials_to_prove));
    }
  }

  // A sliver leaves a tiny gap, which no other fix would close.
  const std::optional<int> sliver = grove_.incumbent.is_just_short(current_.bound())
                                        ? find_sliver(grove_.master, current_)
                                        : std::nullopt;
  if (sliver) return follow(branching_.split_on(current_, {*sliver}, cutoff()));

  for (const int decision : fixing_order(grove_.master, current_, levels)) {
    const int side = levels[decision] > 0.5 ? 1 : 0;
    Children& children = branching_.split_on(current_, {decision}, cutoff());
    shelve(children[1 - side]);
    const bool rose = children[side].bound() > current_.bound() * (1 + tie_tolerance);
    std::swap(current_, children[side]);
    if (rose || current_.bound() >= cutoff() || grove_.incumbent.watch.expired()) {
      return shelve(current_);
    }
  }
  settle_fixed_node(levels);
}

bool Tree::step(double reached) {
  reached_ = reached;
  if (has_current_ && current_.bound() >= cutoff()) {
    shelve(current_);
    has_current_ = false;
  }
  if (!has_current_ && !(has_current_ = take_next())) return false;
  ++grove_.incumbent.nodes;
  if (current_.fix_by_prices(grove_.incumbent.objective()) && !current_.solve(cutoff()))
    return true;
  const Series levels = current_.levels();
  std::vector<Fraction> open = fractions(levels);
  if (open.empty()) {
    settle_whole_node(levels);
  } else {
    const int trials = purpose_ == Purpose::prove ? trials_to_prove : 1;
    follow(branching_.split_best(current_, std::move(open), cutoff(), trials));
  }
  return true;
}

}  // namespace lotmaint
