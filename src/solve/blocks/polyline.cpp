#include "solve/blocks/polyline.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

// Appends parts of pieces, and joins those that come from the same one.
class Writer {
 public:
  explicit Writer(Polyline& out) : out_(out) { out.clear(); }

  [[gnu::always_inline]] void add(const Piece& source, double from, double to) {
    if (&source == last_source_ && out_.back().last + 1 == from) {
      out_.back().last = to;
      out_.back().last_value = source.at(to);
    } else {
      Piece& part = out_.emplace_back(source);
      if (from != source.first) part.first_value = source.at(part.first = from);
      if (to != source.last) part.last_value = source.at(part.last = to);
    }
    last_source_ = &source;
  }

  void add_lower(const Piece& a, const Piece& b, double from, double to) {
    const double before = a.at(from) - b.at(from);
    const double after = a.at(to) - b.at(to);
    if (before <= 0 && after <= 0) return add(a, from, to);
    if (before >= 0 && after >= 0) return add(b, from, to);
    const double crossing =
        std::min(to - 1, from + std::floor((to - from) * (before / (before - after))));
    add(before < 0 ? a : b, from, crossing);
    add(before < 0 ? b : a, crossing + 1, to);
  }

 private:
  Polyline& out_;
  const Piece* last_source_ = nullptr;
};

void add_moved(const Piece& piece, double amount, double cost, double top, Polyline& out) {
  const Piece moved{piece.first + amount, piece.last + amount, piece.first_value + cost,
                    piece.last_value + cost, piece.slope};
  if (moved.first <= top) out.push_back(moved.last <= top ? moved : moved.within(moved.first, top));
}

// A convex function lies above each of its edges, however far that is drawn out. So of the edges
// from `first` on, only a few are kept, and fewer the farther they are from the exact pieces.
void thin_out(Polyline& edges, int first, bool exact_ones_follow) {
  const int count = count_of(edges) - first;
  if (exact_ones_follow) std::reverse(edges.begin() + first, edges.end());
  int kept = first;
  for (int i = 0; i < count; i = 2 * i + 1) {
    Piece edge = edges[first + i];
    const Piece farthest = edges[first + std::min(2 * i, count - 1)];
    if (farthest.first < edge.first) edge.first_value -= edge.slope * (edge.first - farthest.first);
    if (farthest.last > edge.last) edge.last_value += edge.slope * (farthest.last - edge.last);
    edge.first = std::min(edge.first, farthest.first);
    edge.last = std::max(edge.last, farthest.last);
    edges[kept++] = edge;
  }
  edges.resize(kept);
  if (exact_ones_follow) std::reverse(edges.begin() + first, edges.end());
}

void add_hull(std::span<const Piece> pieces, Polyline& out) {
  if (pieces.empty()) return;
  std::vector<std::pair<double, double>> hull;
  hull.reserve(2 * pieces.size());
  const auto slope = [&](std::size_t i, double x, double y) {
    return (y - hull[i].second) / (x - hull[i].first);
  };
  const auto add = [&](double x, double y) {
    while (hull.size() > 1 && slope(hull.size() - 1, x, y) <= slope(hull.size() - 2, x, y))
      hull.pop_back();
    hull.emplace_back(x, y);
  };
  for (const Piece& piece : pieces) {
    add(piece.first, piece.first_value);
    if (piece.last > piece.first) add(piece.last, piece.last_value);
  }
  if (hull.size() == 1) out.push_back(pieces[0]);
  for (std::size_t i = 1; i < hull.size(); ++i) {
    const auto [x, y] = hull[i];
    const Piece edge{hull[i - 1].first, x, hull[i - 1].second, y, slope(i - 1, x, y)};
    out.push_back(i == 1 ? edge : edge.within(edge.first + 1, x));
  }
}

}  // namespace

double least_value(std::span<const Piece> f) {
  double least = infinity;
  for (const Piece& piece : f) least = std::min({least, piece.first_value, piece.last_value});
  return least;
}

double value_at(std::span<const Piece> f, double x) {
  const auto piece =
      std::partition_point(f.begin(), f.end(), [&](const Piece& one) { return one.last < x; });
  return piece != f.end() && piece->first <= x ? piece->at(x) : infinity;
}

Polyline weighted_sum(std::span<const Piece> a, double a_weight, std::span<const Piece> b,
                      double b_weight) {
  Polyline out;
  out.reserve(a.size() + b.size());
  for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
    const double first = std::max(i->first, j->first);
    const double last = std::min(i->last, j->last);
    const auto at = [&](double x) { return a_weight * i->at(x) + b_weight * j->at(x); };
    if (first <= last)
      out.push_back({first, last, at(first), at(last), a_weight * i->slope + b_weight * j->slope});
    i->last < j->last ? ++i : ++j;
  }
  return out;
}

void mirror(Polyline& f, double top) {
  std::reverse(f.begin(), f.end());
  for (Piece& piece : f) {
    piece = {top - piece.last, top - piece.first, piece.last_value, piece.first_value,
             -piece.slope};
  }
}

void lower_envelope(std::span<const Piece> a, std::span<const Piece> b, Polyline& out) {
  Writer writer(out);
  auto i = a.begin();
  auto j = b.begin();
  for (double x = -infinity; i != a.end() || j != b.end();) {
    const double in_a = i == a.end() ? infinity : std::max(x, i->first);
    const double in_b = j == b.end() ? infinity : std::max(x, j->first);
    if (in_a < in_b) {
      writer.add(*i, in_a, x = std::min(i->last, in_b - 1));
    } else if (in_b < in_a) {
      writer.add(*j, in_b, x = std::min(j->last, in_a - 1));
    } else {
      writer.add_lower(*i, *j, in_a, x = std::min(i->last, j->last));
    }
    ++x;
    if (i != a.end() && i->last < x) ++i;
    if (j != b.end() && j->last < x) ++j;
  }
}

// From each dip a ray covers the offer's amounts. They are parallel and equally long, so a sliding
// window finds the lowest.
void Shifter::add_rays(const Offer& offer, double top) {
  rays_.clear();
  int front = 0;
  int back = 0;  // The window reuses the dips that it has passed.
  double x = 0;
  double written = -1;  // The dip of the last ray.
  for (int next = 0; next <= count_of(dips_); ++next) {
    const double until =
        next < count_of(dips_) ? std::min(top + 1, dips_[next].x + offer.least) : top + 1;
    while (front < back && x < until) {
      const Point dip = dips_[front];
      const double end = dip.x + offer.most;
      if (end >= x) {
        const double last = std::min(end, until - 1);
        const double value = dip.value + offer.cost_of(last - dip.x);
        const double first_value = dip.value + offer.cost_of(x - dip.x);
        if (!rays_.empty() && written == dip.x && rays_.back().last + 1 == x) {
          rays_.back().last = last;
          rays_.back().last_value = value;
        } else {
          rays_.push_back({x, last, first_value, value, offer.unit_cost});
        }
        written = dip.x;
        x = last + 1;
      }
      if (end < x) ++front;
    }
    if (next == count_of(dips_)) break;
    x = until;
    const Point dip = dips_[next];
    while (front < back &&
           dip.value <= dips_[back - 1].value + offer.unit_cost * (dip.x - dips_[back - 1].x)) {
      --back;
    }
    dips_[back++] = dip;
  }
}

// The best start is one end of the offer away, or else where f less the offer's slope dips.
void Shifter::shift(std::span<const Piece> f, const Offer& offer, double top, Polyline& out) {
  at_least_.clear();
  at_most_.clear();
  dips_.clear();
  const double slope = offer.unit_cost;
  const auto falls = [&](const Piece& piece) { return piece.slope < slope; };
  for (int i = 0; i < count_of(f); ++i) {
    const Piece& piece = f[i];
    if (falls(piece)) {
      add_moved(piece, offer.least, offer.cost, top, at_least_);
      const bool goes_on = i + 1 < count_of(f) && f[i + 1].first == piece.last + 1 &&
                           f[i + 1].first_value <= piece.last_value + slope;
      if (!goes_on) dips_.push_back({piece.last, piece.last_value});
    } else {
      add_moved(piece, offer.most, offer.cost_of(offer.most), top, at_most_);
      const bool went_on = i > 0 && f[i - 1].last + 1 == piece.first &&
                           f[i - 1].last_value + slope < piece.first_value;
      if (!went_on) dips_.push_back({piece.first, piece.first_value});
    }
  }
  add_rays(offer, top);
  if (at_most_.empty()) return lower_envelope(rays_, at_least_, out);
  lower_envelope(rays_, at_least_, both_);
  lower_envelope(both_, at_most_, out);
}

void coarsen(Polyline& f, double centre, int kept) {
  const auto is_before = [&](const Piece& piece) { return piece.last < centre; };
  const int middle =
      static_cast<int>(std::partition_point(f.begin(), f.end(), is_before) - f.begin());
  const int first = std::clamp(middle - kept / 3, 0, count_of(f) - kept);
  Polyline coarse;
  coarse.reserve(2 * kept);
  add_hull(std::span(f).first(first), coarse);
  thin_out(coarse, 0, true);
  coarse.insert(coarse.end(), f.begin() + first, f.begin() + first + kept);
  const int exact_end = count_of(coarse);
  add_hull(std::span(f).subspan(first + kept), coarse);
  thin_out(coarse, exact_end, false);
  f = std::move(coarse);
}

}  // namespace lotmaint
