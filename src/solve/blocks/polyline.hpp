// A piecewise linear function on whole numbers, infinite where it has no piece. Doubles hold the
// numbers, so it can be as fine as 1e-12 of its range.
#pragma once

#include <span>
#include <vector>

#include "model/series.hpp"

namespace lotmaint {

// From `first` to `last`, both included.
struct Piece {
  double first;
  double last;
  double first_value;
  double last_value;
  double slope;

  // From the nearer end, so that a small value survives beside a huge one.
  double at(double x) const {
    return x - first <= last - x ? first_value + slope * (x - first)
                                 : last_value - slope * (last - x);
  }
  Piece within(double from, double to) const { return {from, to, at(from), at(to), slope}; }
};

using Polyline = std::vector<Piece>;  // Ascending, and with no overlap.

// Any amount from `least` to `most`. The least costs `cost`, and each one more `unit_cost`.
struct Offer {
  double least = 0;
  double most = -1;
  double cost = 0;
  double unit_cost = 0;

  bool operator==(const Offer&) const = default;
  bool exists() const { return least <= most; }
  double cost_of(double amount) const { return cost + unit_cost * (amount - least); }
};

double least_value(std::span<const Piece> f);
double value_at(std::span<const Piece> f, double x);

// Where both are finite, with a piece for each pair of theirs that overlap.
Polyline weighted_sum(std::span<const Piece> a, double a_weight, std::span<const Piece> b,
                      double b_weight);

// Turns f(x) into f(top - x).
void mirror(Polyline& f, double top);

// The lesser of the two at each point.
void lower_envelope(std::span<const Piece> a, std::span<const Piece> b, Polyline& out);

// out(x) is the least of f(x - amount) + the offer's cost of that amount, for x up to `top`.
class Shifter {
 public:
  void shift(std::span<const Piece> f, const Offer& offer, double top, Polyline& out);

 private:
  void add_rays(const Offer& offer, double top);

  struct Point {
    double x;
    double value;
  };
  std::vector<Point> dips_;
  Polyline at_least_;
  Polyline at_most_;
  Polyline rays_;
  Polyline both_;
};

// Keeps `kept` pieces around `centre`, and replaces the rest by their lower convex hull.
void coarsen(Polyline& f, double centre, int kept);

}  // namespace lotmaint
