#include "solve/blocks/run_network.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace lotmaint {

RunNetwork::RunNetwork(const RunGraph& graph, RunTerms terms)
    : Block(terms.periods + 1, count_of(terms.lanes) * terms.periods),
      graph_(graph),
      terms_(std::move(terms)),
      fixed_(terms_.periods),
      lengths_(graph.runs.size()),
      distance_(graph.nodes),
      rest_(graph.nodes),
      arrival_(graph.nodes),
      steps_(stages) {
  if (graph.by_period) work += count_of(graph.runs) / 4;
  // By period, sorted: the actions of each move, and its number.
  std::vector<std::vector<std::pair<Acts, int>>> known(terms_.periods);
  move_of_.reserve(graph.runs.size());
  for (const Run& run : graph.runs) {
    auto& own = known[run.start];
    auto found = std::lower_bound(own.begin(), own.end(), std::pair(run.acts, 0));
    if (found == own.end() || found->first != run.acts) {
      found = own.insert(found, {run.acts, count_of(moves_)});
      Move& move =
          moves_.emplace_back(Move{.t = run.start, .acts = run.acts, .first_use = count_of(uses_)});
      for (int lane = 0; lane < count_of(terms_.lanes); ++lane) {
        const auto [place, action] = terms_.lanes[lane];
        if (action_in(run.acts, place) == action) move.lanes |= Lanes{1} << lane;
      }
      terms_.add_uses(run.start, run.acts, uses_);
      move.use_count = count_of(uses_) - move.first_use;
    }
    move_of_.push_back(found->second);
  }
}

RunNetwork::RunNetwork(std::unique_ptr<RunGraph> graph, RunTerms terms)
    : RunNetwork(*graph, std::move(terms)) {
  own_graph_ = std::move(graph);
}

inline RunNetwork::Fixed RunNetwork::fixed_in(int t, const Fixes& fixes) const {
  Fixed fixed;
  Lanes lane = 1;
  for (int decision = t; decision < decisions; decision += terms_.periods, lane <<= 1U) {
    if (fixes[decision] == Fix::on) fixed.on |= lane;
    if (fixes[decision] == Fix::off) fixed.off |= lane;
  }
  return fixed;
}

inline void RunNetwork::price_moves(std::span<const double> prices, const Fixes& fixes) {
  for (int t = 0; t < terms_.periods; ++t) fixed_[t] = fixed_in(t, fixes);
  for (Move& move : moves_) {
    move.price = fixed_[move.t].allow(move.lanes) ? 0 : infinity;
    for (int i = move.first_use; i < move.first_use + move.use_count; ++i) {
      move.price += prices[uses_[i].row] * uses_[i].amount;
    }
  }
}

double RunNetwork::shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) {
  price_moves(prices, fixes);
  std::fill(distance_.begin() + 1, distance_.end(), infinity);
  const double* worth = &prices[terms_.first_row];
  const double weight = terms_.weight + (terms_.budget_row >= 0 ? prices[terms_.budget_row] : 0);
  // Spans, since the compiler would read each vector's address again after each store.
  const std::span runs(graph_.runs);
  const std::span fixed(fixed_);
  const std::span lengths(lengths_);
  const std::span distance(distance_);
  const std::span arrival(arrival_);
  const int count = count_of(runs);
  for (int r = 0; r < count;) {
    // Runs that differ only in growing ends share one running sum.
    const Run& first = runs[r];
    const double* supply = &graph_.supplies[first.supply];
    const double before = distance[first.tail];
    double length = moves_[move_of_[r]].price;
    int t = first.start;
    do {
      const Run& run = runs[r];
      for (; t < run.end; ++t) {
        if (t > run.start && fixed[t].on != 0) length = infinity;
        length -= worth[t] * *supply++;
      }
      const double whole = lengths[r] = length + weight * run.cost;
      if (before + whole < distance[run.head]) {
        distance[run.head] = before + whole;
        arrival[run.head] = r;
      }
    } while (++r < count && runs[r].continues(runs[r - 1]));
  }
  if (distance_.back() == infinity) return infinity;

  Step* const end = steps_.data() + stages;
  Step* step = end;
  for (int node = graph_.nodes - 1; node > 0; node = runs[arrival_[node]].tail) {
    *--step = {runs[arrival_[node]].end, arrival_[node], 1.0 * node};
  }
  path = {step, end};
  return distance_.back();
}

void RunNetwork::find_needs(double slack, std::span<Need> needs) {
  const double limit = distance_.back() + slack;
  std::fill(rest_.begin(), rest_.end() - 1, infinity);
  // The lanes that some short path takes, and those that some goes without.
  std::vector<Fixed>& seen = fixed_;
  std::fill(seen.begin(), seen.end(), Fixed{});
  const Run* marked = nullptr;
  for (std::size_t r = graph_.runs.size(); r-- > 0;) {
    const Run& run = graph_.runs[r];
    const double rest = lengths_[r] + rest_[run.head];
    rest_[run.tail] = std::min(rest_[run.tail], rest);
    if (distance_[run.tail] + rest >= limit || (marked != nullptr && marked->continues(run))) {
      continue;
    }
    const Lanes lanes = moves_[move_of_[r]].lanes;
    seen[run.start].on |= lanes;
    seen[run.start].off |= ~lanes;
    for (int t = run.start + 1; t < run.end; ++t) seen[t].off = ~Lanes{0};
    marked = &run;
  }
  Lanes lane = 1;
  for (int first = 0; first < decisions; first += terms_.periods, lane <<= 1U) {
    for (int t = 0; t < terms_.periods; ++t) {
      needs[first + t] = {(seen[t].on & lane) != 0, (seen[t].off & lane) != 0};
    }
  }
}

Link RunNetwork::link(Step step, const Fixes& /*fixes*/) const {
  const Run& run = graph_.runs[step.code];
  const Move& move = moves_[move_of_[step.code]];
  return {{run.start, 1.0 * run.tail},
          {run.end, 1.0 * run.head},
          {.code = step.code,
           .row = std::max(0, terms_.budget_row),
           .load = terms_.budget_row >= 0 ? run.cost : 0,
           .cost = terms_.weight * run.cost,
           .supply = &graph_.supplies[run.supply],
           .uses = uses_.data() + move.first_use,
           .first_supplied = terms_.first_row + run.start,
           .supply_count = static_cast<std::int16_t>(run.end - run.start),
           .use_count = static_cast<std::int16_t>(move.use_count)}};
}

bool RunNetwork::breaks(Step step, const Fixes& fixes) const {
  const Run& run = graph_.runs[step.code];
  for (int t = run.start; t < run.end; ++t) {
    if (!fixed_in(t, fixes).allow(t == run.start ? moves_[move_of_[step.code]].lanes : 0)) {
      return true;
    }
  }
  return false;
}

void RunNetwork::add_level(Step step, double flow, std::span<double> levels) const {
  const Move& move = moves_[move_of_[step.code]];
  for (Lanes lanes = move.lanes; lanes != 0; lanes &= lanes - 1) {
    levels[std::countr_zero(lanes) * terms_.periods + move.t] += flow;
  }
}

}  // namespace lotmaint
