// Piecewise linear functions against plain tables of their values.
#include "solve/blocks/polyline.hpp"

#include "support/catch.hpp"
#include "support/dice.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

constexpr int top = 60;

Polyline random_function(Dice& dice) {
  Polyline f;
  for (double first = dice.below(4); first < top - 6;) {
    const double last = first + dice.below(6);
    const double value = 40 + dice.below(30);
    const double slope = dice.pick({-7, -1, 0, 2, 3, 8});
    f.push_back({first, last, value, value + slope * (last - first), slope});
    first = last + 1 + (dice.one_in(4) ? dice.below(9) : 0);
  }
  return f;
}

Series values_of(const Polyline& f) {
  Series values(top + 1, infinity);
  double before = -1;
  for (const Piece& piece : f) {
    REQUIRE((before < piece.first && piece.first <= piece.last && piece.last <= top));
    for (int x = piece.first; x <= piece.last; ++x) values[x] = piece.at(x);
    before = piece.last;
  }
  return values;
}

}  // namespace

TEST_CASE("an envelope and a shift have the values that their definitions give") {
  for (unsigned seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Polyline f = random_function(dice);
    const Polyline g = random_function(dice);
    const Series own = values_of(f);
    Series expected = values_of(g);
    for (int x = 0; x <= top; ++x) expected[x] = std::min(expected[x], own[x]);
    Polyline found;
    lower_envelope(f, g, found);
    CHECK(values_of(found) == expected);

    const double least = 1 + dice.below(6);
    const Offer offer{least, least + dice.pick({0, 1, 5, 12, top}), 9, dice.pick({0, 2, 5})};
    expected.assign(top + 1, infinity);
    for (int x = 0; x <= top; ++x) {
      for (int amount = offer.least; amount <= offer.most && amount <= x; ++amount) {
        expected[x] = std::min(expected[x], own[x - amount] + offer.cost_of(amount));
      }
    }
    Shifter().shift(f, offer, top, found);
    CHECK(values_of(found) == expected);
  }
}

TEST_CASE("a coarse function lies nowhere above the true one") {
  for (unsigned seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Polyline f = random_function(dice);
    const Series exact = values_of(f);
    coarsen(f, dice.below(top), 3);
    const Series coarse = values_of(f);
    for (int x = 0; x <= top; ++x) CHECK(coarse[x] <= exact[x] + 1e-9);
  }
}
