// Cuts a graph of runs into windows. At a cut, a path's state is a node, or a run under way whose
// end is still open. A run's own cost is paid in the window where it ends.
#include <algorithm>
#include <utility>

#include "model/rounding.hpp"
#include "solve/blocks/run_network.hpp"

namespace lotmaint {

// By run, for those that reach the cut or start there: the toll of their state at it.
Series RunNetwork::tolls_at(int cut, const Priced& priced) const {
  const std::vector<Run>& runs = graph_.runs;
  const auto toll_of = [&](int node) { return (priced.distance[node] - priced.rest[node]) / 2; };
  Series tolls(runs.size());
  if (cut == 0 || cut == terms_.periods) return tolls;
  for (int r = 0; r < count_of(runs); ++r) {
    const Run& run = runs[r];
    if (run.start == cut) tolls[r] = toll_of(run.tail);
    if (run.end == cut) tolls[r] = toll_of(run.head);
    if (run.start >= cut || run.end <= cut) continue;
    double so_far = priced.moves[move_of_[r]].price;
    for (int t = run.start; t < cut; ++t) {
      so_far -= priced.cutting.prices[terms_.first_row + t] * graph_.supply(run, t);
    }
    const int first = r;
    double rest = priced.lengths[r] - so_far + priced.rest[run.head];
    while (r + 1 < count_of(runs) && runs[r + 1].continues(runs[r])) {
      ++r;
      rest = std::min(rest, priced.lengths[r] - so_far + priced.rest[runs[r].head]);
    }
    std::fill(&tolls[first], &tolls[r] + 1, (priced.distance[run.tail] + so_far - rest) / 2);
  }
  return tolls;
}

Fragment RunNetwork::fragment(Window window, std::span<const int> rows,
                              const Priced& priced) const {
  const Cutting& cutting = priced.cutting;
  const Series entry = tolls_at(window.first, priced);
  const Series exit = tolls_at(window.end(), priced);
  const double weight =
      terms_.weight + (terms_.budget_row >= 0 ? cutting.prices[terms_.budget_row] : 0);

  // A plan takes one whole path, so it has no use for a run that lifts the bound past the best.
  std::vector<int> kept;
  std::vector<int> numbers(graph_.nodes);
  double least_entry = infinity;
  double most_exit = -infinity;
  for (int r = 0; r < count_of(graph_.runs); ++r) {
    const Run& run = graph_.runs[r];
    if (run.end <= window.first || run.start >= window.end()) continue;
    double through = 0;
    // Rounding must not cost the best plan its own runs.
    for (const double term : {priced.distance[run.tail], priced.lengths[r], priced.rest[run.head]})
      through += rounded_down(term, cancellation);
    if (!(through <= priced.distance.back() + cutting.slack)) continue;
    kept.push_back(r);
    if (run.start > window.first) numbers[run.tail] = 1;
    if (run.end < window.end()) numbers[run.head] = 1;
    if (run.start <= window.first) least_entry = std::min(least_entry, entry[r]);
    if (run.end >= window.end()) most_exit = std::max(most_exit, exit[r]);
  }
  std::stable_partition(kept.begin(), kept.end(),
                        [&](int r) { return graph_.runs[r].start <= window.first; });

  auto graph = std::make_unique<RunGraph>(RunGraph{.nodes = 1, .by_period = graph_.by_period});
  for (int& number : numbers) number = number > 0 ? graph->nodes++ : 0;
  const int sink = graph->nodes++;
  const Run* last = nullptr;
  for (const int r : kept) {
    const Run& run = graph_.runs[r];
    const bool continues = last != nullptr && run.continues(*last);
    if (continues && last->end > window.end()) continue;
    last = &run;
    const int start = std::max<int>(run.start, window.first);
    const int end = std::min<int>(run.end, window.end());
    Run part{.tail = start > window.first ? numbers[run.tail] : 0,
             .head = end < window.end() ? numbers[run.head] : sink,
             .supply = continues ? graph->runs.back().supply : count_of(graph->supplies),
             .acts = run.start == start ? run.acts : 0,
             .start = static_cast<std::int16_t>(start - window.first),
             .end = static_cast<std::int16_t>(end - window.first),
             .cost = run.end == end ? weight * run.cost : 0};
    for (int t = start + count_of(graph->supplies) - part.supply; t < end; ++t) {
      graph->supplies.push_back(graph_.supply(run, t));
    }
    for (const auto [row, amount] : uses_of(moves_[move_of_[r]])) {
      if (run.start == start && rows[row] < 0) part.cost += cutting.prices[row] * amount;
    }
    if (start == window.first) part.cost += entry[r] - least_entry;
    if (end == window.end()) part.cost += most_exit - exit[r];
    graph->runs.push_back(part);
  }

  RunTerms terms{window.length, rows[terms_.first_row + window.first], 1, -1, terms_.lanes};
  terms.add_uses = [&](int t, Acts acts, std::vector<Use>& uses) {
    const auto move = std::find_if(moves_.begin(), moves_.end(), [&](const Move& other) {
      return other.t == window.first + t && other.acts == acts;
    });
    if (move == moves_.end()) return;
    for (const auto [row, amount] : uses_of(*move)) {
      if (rows[row] >= 0) uses.push_back({rows[row], amount});
    }
  };
  return {std::make_unique<RunNetwork>(std::move(graph), std::move(terms)),
          least_entry - most_exit};
}

Cutter RunNetwork::cut(const Cutting& cutting) {
  Priced priced{cutting, moves_, lengths_, distance_, distances(graph_, lengths_).to_sink};
  return [this, priced = std::move(priced)](int from, int to, std::span<const int> rows) {
    return fragment(priced.cutting.between(from, to), rows, priced);
  };
}

}  // namespace lotmaint
