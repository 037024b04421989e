// Lifetime distributions, through their cumulative hazard Λ(x) = -ln S(x): under minimal repair,
// the number of failures to expect by age x.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "model/field_facts.hpp"

namespace lotmaint {

struct Weibull {
  double shape = 1;
  double scale = 1;
};

struct Gamma {
  double shape = 1;
  double scale = 1;
};

struct Lognormal {
  double mu = 0;
  double sigma = 1;
};

struct Exponential {
  double mean = 1;
};

// Expected failures in each `step` of age. The last entry repeats.
struct FailureTable {
  std::vector<double> failures;
  double step = 1;
};

using Lifetime = std::variant<Weibull, Gamma, Lognormal, Exponential, FailureTable>;

// Λ(age + span) - Λ(age).
double expected_failures(const Lifetime& lifetime, double age, double span);

// Whether the hazard never falls, so that a younger unit never fails more often.
bool only_wears(const Lifetime& lifetime);

// The mean time to the first failure, where it is finite.
std::optional<double> mean_life(const Lifetime& lifetime);

// The parameter that stretches it in time. A table has none.
double* scale_of(Lifetime& lifetime);

// Sets that parameter. Returns false if no value of it gives this mean.
bool set_mean_life(Lifetime& lifetime, double mean);

Slot slot_of(Lifetime& lifetime, std::string_view parameter);

}  // namespace lotmaint
