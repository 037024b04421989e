// The number of failures in a period: Poisson, under minimal repair.
#pragma once

#include "model/series.hpp"

namespace lotmaint {

double normal_quantile(double probability);

// Drawn by inversion, one uniform number serves several plans, and the more worn unit never gets
// fewer failures from it.
class Poisson {
 public:
  explicit Poisson(double mean);

  // The least count whose cumulative probability reaches `probability`.
  double quantile(double probability) const;

 private:
  double mean_;
  double least_count_ = 0;
  Series cumulative_;  // From `least_count_` on. Empty for a large mean.
};

}  // namespace lotmaint
