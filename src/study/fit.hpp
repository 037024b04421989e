// A Weibull lifetime from observed failures. Repairs are minimal, so the failures of a cycle are a
// Poisson process with Λ(x) = (x / scale)^shape, and the gaps between them are not lifetimes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/remarks.hpp"

namespace lotmaint {

// From one PM to the next, or to the end of observation. Ages are above 0 and at most `end`.
struct Cycle {
  Series failures;
  double end = 0;
};

struct ConfidenceInterval {
  double lower = 0;
  double upper = 0;  // May be infinite.
};

enum class Trend { rising, unclear, falling };

struct LifetimeFit {
  Weibull lifetime;
  ConfidenceInterval shape;
  ConfidenceInterval scale;
  int failures = 0;
  Trend trend = Trend::unclear;
  std::string message;
  std::vector<Remark> warnings;
};

// Maximum likelihood, with profile-likelihood intervals. Gives nothing where there is no finite
// maximum: without a failure, or with all of them at the greatest age observed.
std::optional<LifetimeFit> fit_lifetime(const std::vector<Cycle>& cycles, double confidence);

// The failures of one cycle up to each age, as observed (the Nelson-Aalen estimate) and as fitted.
struct FitPlot {
  Series age;
  Series observed;
  Series fitted;
};
FitPlot plot_fit(const std::vector<Cycle>& cycles, const Weibull& lifetime);

}  // namespace lotmaint
