#include "solve/master/forest.hpp"

#include <cassert>
#include <utility>

namespace lotmaint {

void Forest::reset(const Master& master) {
  first_stage_ = master.first_stage.data();
  nodes_.clear();
  first_.assign(master.first_stage.back(), -1);
  unused_ = -1;
  for (int block = 0; block < master.block_count(); ++block) hold(block, {});
}

int Forest::hold(int block, Place place) {
  int node = unused_;
  if (node < 0) {
    node = count_of(nodes_);
    nodes_.emplace_back();
  } else {
    unused_ = nodes_[node].next;
  }
  const int stage = first_stage_[block] + place.stage;
  nodes_[node] = {.stage = stage,
                  .next = std::exchange(first_[stage], node),
                  .block = static_cast<std::int16_t>(block),
                  .state = place.state};
  return node;
}

void Forest::release(int node) {
  assert(nodes_[node].cycles_in == 0 && nodes_[node].key.in_network());
  int* link = &first_[nodes_[node].stage];
  while (*link != node) link = &nodes_[*link].next;
  *link = std::exchange(nodes_[node].next, unused_);
  unused_ = node;
  nodes_[node].key.head = -1;
}

HeldArc Forest::attach(int block, const Link& link) {
  HeldArc arc{link.arc, find(block, link.tail), find(block, link.head)};
  assert(arc.tail >= 0 && link.tail.stage < link.head.stage);
  ++nodes_[arc.tail].arcs_out;
  if (arc.head >= 0) {
    ++nodes_[arc.head].cycles_in;
  } else {
    arc.head = hold(block, link.head);
    set_key(arc.head, arc);
  }
  return arc;
}

void Forest::detach(const HeldArc& arc) {
  if (!arc.in_network()) return;
  --nodes_[arc.head].cycles_in;
  for (int node = arc.tail; --nodes_[node].arcs_out == 0; node = nodes_[node].key.tail) {
    release(node);
  }
}

// An arc whose chain starts at a merge carries the sum of the merging flows. One of those reaches
// 0 no later, and taking that one out keeps every held node on a path.
bool Forest::can_leave(const HeldArc& arc) const {
  if (!arc.in_network()) return true;
  for (const Node* node = &nodes_[arc.tail]; node->arcs_out == 1; node = &nodes_[node->key.tail]) {
    if (node->cycles_in > 0 || !node->key.in_network()) return false;
  }
  return true;
}

}  // namespace lotmaint
