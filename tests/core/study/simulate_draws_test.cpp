#include <cmath>

#include "model/poisson.hpp"
#include "study/random.hpp"
#include "study/statistics.hpp"
#include "support/catch.hpp"

namespace lotmaint {
namespace {

// From the definition. It sums the smaller tail, since the larger one would lose the last digits.
double poisson_cdf(double mean, double count) {
  const int step = count < mean ? -1 : 1;
  double tail = 0;
  int k = static_cast<int>(count) + (step > 0 ? 1 : 0);
  for (; k >= 0 && std::abs(k - mean) < 30 + 12 * std::sqrt(mean); k += step) {
    tail += std::exp(k * std::log(mean) - mean - std::lgamma(k + 1));
  }
  return step < 0 ? tail : 1 - tail;
}

TEST_CASE("A Poisson draw is the count at which the distribution passes the uniform number") {
  const double mean = GENERATE(1e-7, 0.25, 3.0, 80.0, 900.0, 9999.0, 10'001.0, 2e5);
  const Poisson law(mean);
  for (const double u : {1e-9, 0.001, 0.05, 0.3, 0.5, 0.77, 0.95, 0.999, 1 - 1e-8}) {
    CAPTURE(mean, u);
    const double count = law.quantile(u);
    CHECK(poisson_cdf(mean, count) >= u);
    CHECK(poisson_cdf(mean, count - 1) < u);
  }
}

TEST_CASE("Draws have the Poisson mean and variance, however large the mean") {
  const double mean = GENERATE(0.01, 2.25, 5000.0, 1e6, 1e15);
  constexpr int draws = 40'000;
  const Poisson law(mean);
  Random random(3, 0);
  double total = 0;
  double squares = 0;
  for (int i = 0; i < draws; ++i) {
    const double surprise = law.quantile(random.uniform()) - mean;
    total += surprise;
    squares += surprise * surprise;
  }
  CHECK(std::abs(total / draws) < 4 * std::sqrt(mean / draws));
  CHECK(std::abs(squares / draws - mean) < 4 * std::sqrt((mean + 2 * mean * mean) / draws));
}

TEST_CASE("The extremes of the mean and of the uniform number give counts") {
  for (const double u : {0x1p-53, 1 - 0x1p-53}) {
    CHECK(Poisson(0).quantile(u) == 0);
    CHECK(Poisson(1e-300).quantile(u) == 0);
    CHECK(Poisson(1e200).quantile(u) == near(1e200));
  }
}

TEST_CASE("Normal quantiles match the tables") {
  CHECK(normal_quantile(0.975) == near(1.959963984540054));
  CHECK(normal_quantile(1e-10) == near(-6.361340902404056));
  CHECK(std::abs(normal_quantile(0.5)) < 1e-12);
}

TEST_CASE("A sample's mean, error, percentiles and histogram") {
  const Series sample{1, 2, 3, 4, 10};
  CHECK(estimate_mean(sample).mean == near(4));
  CHECK(estimate_mean(sample).standard_error.value_or(0) == near(std::sqrt(12.5 / 5)));
  CHECK(estimate_mean({1e200, 3e200}).standard_error.value_or(0) == near(1e200));
  CHECK_FALSE(estimate_mean({1}).standard_error);
  CHECK(percentile(sample, 5) == 1);
  CHECK(percentile(sample, 50) == 3);
  CHECK(percentile(sample, 95) == 10);
  CHECK(histogram(sample, {0, 4, 8, 12}) == Series{0.6, 0.2, 0.2});
}

TEST_CASE("Bins hold the whole sample, even one without spread") {
  const auto [lowest, highest] = GENERATE(
      table<double, double>({{0, 0}, {65'690, 65'690}, {0.3, 0.7}, {5e4, 2e5}, {1e212, 1e212}}));
  const Series edges = bin_edges(lowest, highest);
  CHECK(edges.front() <= lowest);
  CHECK(edges.back() > highest);
  CHECK(edges.size() <= 53);
}

}  // namespace
}  // namespace lotmaint
