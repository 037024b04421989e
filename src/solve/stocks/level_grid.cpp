#include "solve/stocks/level_grid.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

void take_lesser(const double* a, const double* b, double* __restrict out, int count) {
  for (int i = 0; i < count; ++i) out[i] = std::min(a[i], b[i]);
}

// Each cell takes the least of itself and those `by` levels below it, in each product that moves.
void spread(const LevelGrid& from, LevelPair by, Series& to) {
  const int width = from.count[1];
  const int kept = by[1] == 0 ? width : std::min(width, by[1]);
  for (int row = 0; row < from.count[0]; ++row) {
    const double* own = &from.cells[row * width];
    const double* below = row >= by[0] ? own - by[0] * width : own;
    double* __restrict out = &to[row * width];
    take_lesser(own, below, out, kept);
    for (int i = kept; i < width; ++i) out[i] = std::min(std::min(own[i], below[i]), own[i - kept]);
  }
}

// Each cell takes the least of those that lots of at most `most` in all can come from. A segment is
// two copies of half itself, and a triangle three copies of two thirds of itself.
void spread_up_to(LevelGrid& grid, LevelPair moves, int most, Series& scratch) {
  for (int reach = 0; reach < most;) {
    const int by = std::min(most - reach, (moves[0] == moves[1] ? reach / 2 : reach) + 1);
    spread(grid, {moves[0] * by, moves[1] * by}, scratch);
    std::swap(grid.cells, scratch);
    reach += by;
  }
}

void add_slopes(LevelGrid& grid, double down, double across) {
  for (int row = 0, i = 0; row < grid.count[0]; ++row) {
    for (int column = 0; column < grid.count[1]; ++column) {
      grid.cells[i++] += down * row + across * column;
    }
  }
}

}  // namespace

double Making::cost_of(LevelPair lots) const {
  const int most = lots[0] > 0 && lots[1] > 0 ? most_together : most_alone[lots[0] > 0 ? 0 : 1];
  if (lots[0] + lots[1] > std::max(0, most)) return infinity;
  double cost = 0;
  for (const int p : {0, 1}) cost += lots[p] > 0 ? setup_cost[p] + unit_cost[p] * lots[p] : 0;
  return cost;
}

double LevelGrid::at(LevelPair levels) const {
  for (const int p : {0, 1}) {
    if (levels[p] < first[p] || levels[p] >= first[p] + count[p]) return infinity;
  }
  return cells[index_of(levels)];
}

LevelGrid LevelGrid::over(LevelPair new_first, LevelPair new_count) const {
  LevelGrid grid{new_first, new_count, Series(new_count[0] * new_count[1], infinity)};
  const auto shared_end = [&](int p) {
    return std::min(first[p] + count[p], new_first[p] + new_count[p]);
  };
  const int left = std::max(first[1], new_first[1]);
  for (int row = std::max(first[0], new_first[0]); row < shared_end(0) && left < shared_end(1);
       ++row) {
    std::copy_n(&cells[index_of({row, left})], shared_end(1) - left,
                &grid.cells[grid.index_of({row, left})]);
  }
  return grid;
}

// With the unit costs taken out, the best way to a cell is just the least cell in reach.
LevelGrid after_making(const LevelGrid& before, const Making& making, LevelPair top) {
  LevelPair count = before.count;
  for (const int p : {0, 1}) {
    count[p] = std::min(count[p] + std::max(0, making.most_alone[p]), top[p] + 1 - before.first[p]);
  }
  LevelGrid idle = before.over(before.first, count);
  add_slopes(idle, -making.unit_cost[0], -making.unit_cost[1]);
  LevelGrid after = idle;
  LevelGrid moved;
  Series scratch(idle.cells.size());
  const auto set_up = [&](LevelPair moves, int most) {
    if (most < 1) return;
    moved = idle;
    spread_up_to(moved, moves, most, scratch);
    const double cost = moves[0] * making.setup_cost[0] + moves[1] * making.setup_cost[1];
    for (std::size_t i = 0; i < scratch.size(); ++i) {
      after.cells[i] = std::min(after.cells[i], moved.cells[i] + cost);
    }
  };
  set_up({1, 0}, making.most_alone[0]);
  set_up({0, 1}, making.most_alone[1]);
  set_up({1, 1}, making.most_together);
  add_slopes(after, making.unit_cost[0], making.unit_cost[1]);
  return after;
}

}  // namespace lotmaint
