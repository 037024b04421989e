// Seeded draws that are the same with every compiler.
#pragma once

#include <random>

#include "model/series.hpp"

namespace lotmaint::testing {

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  int below(int count) { return static_cast<int>(engine_() % count); }
  bool one_in(int count) { return below(count) == 0; }
  double pick(const Series& choices) { return choices[below(count_of(choices))]; }

  Series series(int length, const Series& choices) {
    Series values(length);
    for (double& value : values) value = pick(choices);
    return values;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace lotmaint::testing
