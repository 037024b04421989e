#include "solve/heuristics/window_share.hpp"

namespace lotmaint {
namespace {

constexpr double window_length = 6;
constexpr int least_periods = 14;  // On fewer, one tree is quicker.

}  // namespace

WindowShare::WindowShare(Search& search, const Grove& grove, const Relaxation& root)
    : search_(search),
      grove_(grove),
      root_(root),
      is_over_(grove.master.periods < (search.problem.forced.windows ? 2 : least_periods)) {}

void WindowShare::survey() {
  if (!seams_) seams_.emplace(grove_, root_);
  if (seams_->survey()) return;
  const double length = std::min(window_length, grove_.master.periods / 2.0);
  windows_.emplace(grove_, root_, seams_->cuts(length));
  seams_.reset();
}

void WindowShare::raise_bound(Windows& windows) {
  is_over_ = !windows.step();
  bound_ = windows.bound();
  search_.raise_bound_up_to_best(bound_);
  search_.taken.windows |= bound_ > -infinity;
  if (is_over_) windows_.reset();
}

void WindowShare::step() {
  const std::int64_t start = grove_.master.work;
  windows_ ? raise_bound(*windows_) : survey();
  credit_ -= grove_.master.work - start;
}

}  // namespace lotmaint
