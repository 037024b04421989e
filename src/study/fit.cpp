#include "study/fit.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "model/poisson.hpp"
#include "model/words.hpp"
#include "study/statistics.hpp"

namespace lotmaint {
namespace {

constexpr double greatest_shape = 1e6;
constexpr int fewest_sound_failures = 10;

// Where `holds` turns false, going from `start` by steps that double. Infinite if it holds for
// all x whose exp(x) is a number.
double boundary(const std::function<bool(double)>& holds, double start, double step,
                double tolerance) {
  double inside = start;
  for (; holds(inside + step); step *= 2) {
    inside += step;
    if (std::abs(inside) > 700) return step * std::numeric_limits<double>::infinity();
  }
  while (std::abs(step) > tolerance) {
    step /= 2;
    if (holds(inside + step)) inside += step;
  }
  return inside + step / 2;
}

// The x > 0 at which a falling `slope` passes 0.
double peak(const std::function<double(double)>& slope, double guess, double tolerance) {
  const bool higher = slope(guess) > 0;
  const auto same_side = [&](double x) { return (slope(std::exp(x)) > 0) == higher; };
  return std::exp(boundary(same_side, std::log(guess), higher ? 0.25 : -0.25, tolerance));
}

// With n failures, shape b, s = ln scale, and ages as shares of the longest cycle, but for a
// constant:  ln L = n ln b + b (sum of (ln age - s)) - sum of exp(b (ln end - s)).
class Likelihood {
 public:
  explicit Likelihood(const std::vector<Cycle>& cycles) {
    for (const Cycle& cycle : cycles) longest = std::max(longest, cycle.end);
    const auto log_share = [&](double age) { return std::log(age) - std::log(longest); };
    for (const Cycle& cycle : cycles) {
      if (cycle.end > 0) log_ends_.push_back(log_share(cycle.end));
      for (const double age : cycle.failures) log_ages_ += log_share(age);
      failures += static_cast<double>(cycle.failures.size());
    }
  }

  double at(double shape, double log_scale) const {
    return failures * std::log(shape) + shape * (log_ages_ - failures * log_scale) -
           expected(shape, log_scale).count;
  }

  double best_log_scale(double shape) const {
    return std::log(expected(shape, 0).count / failures) / shape;
  }

  double best_shape(double log_scale, double guess) const {
    // At a peak, an error in the place costs only its square in height.
    return peak([&](double shape) { return slope(shape, log_scale); }, guess, 1e-6);
  }

  double best_shape() const {
    if (log_ages_ == 0) return std::numeric_limits<double>::infinity();
    return peak([&](double shape) { return slope(shape, best_log_scale(shape)); }, 1, 1e-15);
  }

  double longest = 0;
  double failures = 0;

 private:
  struct Expected {
    double count = 0;
    double slope = 0;  // By the shape.
  };

  Expected expected(double shape, double log_scale) const {
    Expected all;
    for (const double log_end : log_ends_) {
      const double count = std::exp(shape * (log_end - log_scale));
      all.count += count;
      all.slope += count * (log_end - log_scale);
    }
    return all;
  }

  double slope(double shape, double log_scale) const {
    return failures / shape + log_ages_ - failures * log_scale - expected(shape, log_scale).slope;
  }

  Series log_ends_;
  double log_ages_ = 0;
};

ConfidenceInterval interval_around(double log_best, double log_unit,
                                   const std::function<bool(double)>& plausible) {
  constexpr double tolerance = 1e-9;
  return {std::exp(log_unit + boundary(plausible, log_best, -0.25, tolerance)),
          std::exp(log_unit + boundary(plausible, log_best, 0.25, tolerance))};
}

void add_verdict(LifetimeFit& fit) {
  if (fit.shape.lower > 1) {
    fit.trend = Trend::rising;
    fit.message = "The machine wears: failures come more often as it ages.";
  } else if (fit.shape.upper < 1) {
    fit.trend = Trend::falling;
    fit.message = "The data shows no wear: failures come less often as the machine ages.";
    fit.warnings.push_back({"no_wear", "With this lifetime, a PM only adds failures."});
  } else {
    fit.message = "The data shows no clear wear: a constant rate of failures could have given it.";
    fit.warnings.push_back({"no_wear", fit.lifetime.shape > 1
                                           ? "The shape may be 1, and then PM cannot pay."
                                           : "With a shape of 1 or less, PM cannot pay."});
  }
  if (fit.failures < fewest_sound_failures) {
    fit.warnings.push_back({"thin_data", "With only " + counted(fit.failures, "failure") +
                                             ", the data is too thin to trust this fit."});
  }
}

}  // namespace

std::optional<LifetimeFit> fit_lifetime(const std::vector<Cycle>& cycles, double confidence) {
  const Likelihood likelihood(cycles);
  const double shape = likelihood.best_shape();
  if (shape > greatest_shape) return std::nullopt;
  const double log_scale = likelihood.best_log_scale(shape);
  LifetimeFit fit{.lifetime = {shape, likelihood.longest * std::exp(log_scale)},
                  .failures = static_cast<int>(likelihood.failures)};
  if (!std::isnormal(fit.lifetime.scale)) return std::nullopt;

  // Twice the fall from the peak is chi-squared, with one degree of freedom.
  const double z = normal_quantile((1 - confidence) / 2);
  const double least = likelihood.at(shape, log_scale) - z * z / 2;
  fit.shape = interval_around(std::log(shape), 0, [&](double log_shape) {
    const double other = std::exp(log_shape);
    return likelihood.at(other, likelihood.best_log_scale(other)) >= least;
  });
  fit.scale = interval_around(log_scale, std::log(likelihood.longest), [&](double other) {
    return likelihood.at(likelihood.best_shape(other, shape), other) >= least;
  });
  add_verdict(fit);
  return fit;
}

FitPlot plot_fit(const std::vector<Cycle>& cycles, const Weibull& lifetime) {
  constexpr int even_steps = 64;
  constexpr std::size_t most_failures_shown = 400;
  Series ends;
  Series failures;
  for (const Cycle& cycle : cycles) {
    ends.push_back(cycle.end);
    for (const double age : cycle.failures) failures.push_back(age);
  }
  sort_ascending(ends);
  sort_ascending(failures);

  FitPlot plot;
  for (int step = 0; step <= even_steps; ++step) {
    plot.age.push_back(ends.back() / even_steps * step);
  }
  const std::size_t stride = failures.size() / most_failures_shown + 1;
  for (std::size_t i = 0; i < failures.size(); i += stride) plot.age.push_back(failures[i]);
  sort_ascending(plot.age);
  plot.age.erase(std::unique(plot.age.begin(), plot.age.end()), plot.age.end());

  double observed = 0;
  auto failure = failures.begin();
  for (const double age : plot.age) {
    for (; failure != failures.end() && *failure <= age; ++failure) {
      const auto still_running = ends.end() - std::lower_bound(ends.begin(), ends.end(), *failure);
      observed += 1 / static_cast<double>(still_running);
    }
    plot.observed.push_back(observed);
    plot.fitted.push_back(expected_failures(lifetime, 0, age));
  }
  return plot;
}

}  // namespace lotmaint
