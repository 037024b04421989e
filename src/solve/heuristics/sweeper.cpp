#include "solve/heuristics/sweeper.hpp"

#include <algorithm>
#include <utility>

#include "solve/heuristics/brief_search.hpp"
#include "solve/heuristics/excerpt.hpp"

namespace lotmaint {
namespace {

constexpr int least_rows = 70;
constexpr double least_length = 7;
constexpr double most_length = 16;

}  // namespace

bool Sweeper::is_promising() const {
  const bool suits = search_.problem.products > 0 && master_.row_count() >= least_rows &&
                     master_.periods >= 3 * least_length;
  return suits && (barren_periods_ < master_.periods || improvements_ != search_.improvements());
}

// The windows overlap, and each pass has its cuts elsewhere.
Window Sweeper::next_window() {
  const int length = static_cast<int>(length_);
  const Window window{std::min(next_, master_.periods - length), length};
  int stride = 7 * length / 10;
  if (window.first == 0) stride -= 3 * passes_++ % stride;
  next_ = window.end() == master_.periods ? 0 : window.first + stride;
  barren_periods_ += stride;
  return window;
}

void Sweeper::improve() {
  if (std::exchange(improvements_, search_.improvements()) != search_.improvements())
    barren_periods_ = 0;
  const Problem& whole = search_.problem;
  const Window window = next_window();
  const Excerpt excerpt = excerpt_of(whole, *search_.best(), window);
  const Problem problem(excerpt.instance, excerpt.scope, whole.shortcuts);
  const double gap = (search_.objective() - search_.bound()) * window.length / whole.periods;
  Search search(problem, {search_.goal.maintenance_weight, {.absolute = 0.02 * gap}},
                search_.watch);
  master_.work += std::int64_t{10} * whole.routes * whole.periods;
  const double before = search.offer(excerpt.plan);
  // Only rounding could make it refuse its own stretch.
  if (!search.best()) return;

  const BriefSearch brief = search_briefly(search);
  master_.work += brief.work;
  search_.nodes += search.nodes;
  length_ = std::clamp(length_ * (brief.ended ? 1.15 : 0.97), least_length,
                       std::min(most_length, whole.periods / 2.0));
  if (search.objective() < before) {
    search_.offer(spliced(search_.best()->plan, search.best()->plan, window.first));
  }
}

}  // namespace lotmaint
