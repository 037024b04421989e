#include "study/random.hpp"

#include <cmath>

namespace lotmaint {
namespace {

constexpr std::uint64_t golden_step = 0x9E3779B97F4A7C15U;

std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

}  // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream)
    : state_(mix(mix(seed + golden_step) + stream * golden_step)) {}

double Random::uniform() {
  state_ += golden_step;
  return (static_cast<double>(mix(state_) >> 12U) + 0.5) * 0x1p-52;
}

void Random::fill_uniform(std::span<double> draws) {
  for (double& draw : draws) draw = uniform();
}

double Random::whole_between(double lowest, double highest) {
  return lowest + std::floor(uniform() * (highest - lowest + 1));
}

}  // namespace lotmaint
