// Random draws that are the same with every compiler, which those of <random> are not.
#pragma once

#include <cstdint>
#include <span>

namespace lotmaint {

// SplitMix64. Each run or problem has a stream of its own, so no draw depends on who did the rest.
class Random {
 public:
  Random(std::uint64_t seed, std::uint64_t stream);

  // Strictly between 0 and 1.
  double uniform();
  void fill_uniform(std::span<double> draws);
  // Both ends included.
  double whole_between(double lowest, double highest);

 private:
  std::uint64_t state_;
};

}  // namespace lotmaint
