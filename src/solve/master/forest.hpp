// The arcs that the simplex holds. Each node on them has one incoming *key* arc, so the keys of a
// block form a tree. Every other arc closes a cycle with that tree.
//
// Nodes come from a pool, so a block may have far more states than would fit in memory.
#pragma once

#include <vector>

#include "solve/master/master.hpp"

namespace lotmaint {

// An arc between two held nodes. Slack and excess stand among them, with no ends.
struct HeldArc : Arc {
  int tail = -1;
  int head = -1;

  bool in_network() const { return head >= 0; }
};

class Forest {
 public:
  struct Node {
    int stage = 0;  // In the master's numbering.
    int tail_stage = 0;
    int next = -1;  // In its stage, or among the unused nodes.
    std::int16_t block = 0;
    std::int16_t arcs_out = 0;
    std::int16_t cycles_in = 0;
    bool touched = false;
    double rate = 0;  // At which the flow falls as the entering arc grows.
    double flow = 0;  // On the key.
    double state = 0;
    HeldArc key;  // Sources and unused nodes have none.
  };

  // Holds only the sources. Each has its block's number.
  void reset(const Master& master);

  Node& operator[](int node) { return nodes_[node]; }
  const Node& operator[](int node) const { return nodes_[node]; }

  // The node's number, or -1.
  int find(int block, Place place) const {
    int node = first_[first_stage_[block] + place.stage];
    while (node >= 0 && nodes_[node].state != place.state) node = nodes_[node].next;
    return node;
  }
  std::size_t capacity() const { return nodes_.size(); }
  int sink(int block) const { return first_[first_stage_[block + 1] - 1]; }

  Step step_of(const HeldArc& arc) const {
    const Node& head = nodes_[arc.head];
    return {head.stage - first_stage_[head.block], arc.code, head.state, arc.amount};
  }

  // The tail must be held. The arc becomes the key of a new head.
  HeldArc attach(int block, const Link& link);

  void set_key(int node, const HeldArc& arc) {
    nodes_[node].key = arc;
    nodes_[node].tail_stage = nodes_[arc.tail].stage;
  }

  // Takes out one of several arcs into a node, and the chain of keys that led only to it.
  void detach(const HeldArc& arc);

  bool can_leave(const HeldArc& arc) const;

  // Calls visit(node, sign) for each key on the cycle that an arc with these ends closes.
  template <class Visit>
  void walk_cycle(int tail, int head, Visit visit) const {
    if (tail == head) return;
    for (int ahead = nodes_[tail].stage, behind = nodes_[head].stage; tail != head;) {
      if (ahead > behind) {
        visit(tail, 1.0);
        ahead = nodes_[tail].tail_stage;
        tail = nodes_[tail].key.tail;
      } else {
        visit(head, -1.0);
        behind = nodes_[head].tail_stage;
        head = nodes_[head].key.tail;
      }
    }
  }

  // Calls visit(node) for each that has a key, tails before heads.
  template <class Visit>
  void for_each_node(int block, Visit visit) const {
    const int end = first_stage_[block + 1];
    for (int stage = first_stage_[block] + 1; stage < end; ++stage) {
      for (int node = first_[stage]; node >= 0; node = nodes_[node].next) visit(node);
    }
  }

  // The same for all blocks, in no order.
  template <class Visit>
  void for_each_node(Visit visit) const {
    for (int node = 0; node < count_of(nodes_); ++node) {
      if (nodes_[node].key.in_network()) visit(node);
    }
  }

 private:
  int hold(int block, Place place);
  void release(int node);

  const int* first_stage_ = nullptr;  // The master's.
  std::vector<Node> nodes_;
  std::vector<int> first_;  // By stage.
  int unused_ = -1;
};

}  // namespace lotmaint
