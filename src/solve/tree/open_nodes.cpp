#include "solve/tree/open_nodes.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

bool comes_later(const Relaxation::Snapshot& a, const Relaxation::Snapshot& b) {
  return a.bound > b.bound;
}

}  // namespace

void OpenNodes::push(Relaxation::Snapshot node) {
  if (bytes_ > budget_ + budget_ / 2) {
    given_up_ = std::min(given_up_, node.bound);
    return;
  }
  const bool stacks = is_depth_first(node);
  bytes_ += node.bytes();
  if (stacks) {
    stack_.push_back(std::move(node));
    return;
  }
  heap_.push_back(std::move(node));
  std::push_heap(heap_.begin(), heap_.end(), comes_later);
}

Relaxation::Snapshot OpenNodes::pop() {
  if (stack_.empty()) std::pop_heap(heap_.begin(), heap_.end(), comes_later);
  std::vector<Relaxation::Snapshot>& nodes = stack_.empty() ? heap_ : stack_;
  Relaxation::Snapshot node = std::move(nodes.back());
  nodes.pop_back();
  bytes_ -= node.bytes();
  return node;
}

void OpenNodes::drop_from(double bound) {
  const auto goes = [&](const Relaxation::Snapshot& node) {
    if (node.bound >= bound) bytes_ -= node.bytes();
    return node.bound >= bound;
  };
  if (std::erase_if(heap_, goes) > 0) std::make_heap(heap_.begin(), heap_.end(), comes_later);
}

double OpenNodes::next_bound() const {
  if (!stack_.empty()) return stack_.back().bound;
  return heap_.empty() ? infinity : heap_.front().bound;
}

double OpenNodes::lowest_bound() const {
  double lowest = heap_.empty() ? given_up_ : std::min(given_up_, heap_.front().bound);
  for (const Relaxation::Snapshot& node : stack_) lowest = std::min(lowest, node.bound);
  return lowest;
}

}  // namespace lotmaint
