#include "model/lifetime.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/tails.hpp"

namespace lotmaint {
namespace {

double failures(const Weibull& life, double age, double span) {
  const double before = std::pow(age / life.scale, life.shape);
  // At a great age, the plain difference would cancel most digits.
  if (age > 1000 * span) return before * std::expm1(life.shape * std::log1p(span / age));
  return std::pow((age + span) / life.scale, life.shape) - before;
}

double failures(const Gamma& life, double age, double span) {
  return gamma_hazard(life.shape, (age + span) / life.scale) -
         gamma_hazard(life.shape, age / life.scale);
}

double failures(const Lognormal& life, double age, double span) {
  const auto hazard = [&](double x) { return normal_hazard((std::log(x) - life.mu) / life.sigma); };
  return hazard(age + span) - hazard(age);
}

double failures(const Exponential& life, double /*age*/, double span) { return span / life.mean; }

double failures(const FailureTable& life, double age, double span) {
  const double last = static_cast<double>(life.failures.size()) - 1;
  double position = age / life.step;
  double steps_left = span / life.step;
  double sum = 0;
  while (steps_left > 0 && position < last) {
    const double entry = std::floor(position);
    const double steps = std::min(steps_left, entry + 1 - position);
    sum += steps * life.failures[static_cast<std::size_t>(entry)];
    steps_left -= steps;
    position = entry + 1;
  }
  return sum + steps_left * life.failures.back();
}

double mean(const Weibull& life) { return life.scale * std::exp(std::lgamma(1 + 1 / life.shape)); }
double mean(const Gamma& life) { return life.shape * life.scale; }
double mean(const Lognormal& life) { return std::exp(life.mu + life.sigma * life.sigma / 2); }
double mean(const Exponential& life) { return life.mean; }

// The integral of S, which falls exponentially within each step.
double mean(const FailureTable& life) {
  if (life.failures.back() == 0) return std::numeric_limits<double>::infinity();
  double survival = 1;
  double steps = 0;
  for (const double rate : life.failures) {
    steps += survival * (rate > 0 ? -std::expm1(-rate) / rate : 1);
    survival *= std::exp(-rate);
  }
  return life.step * (steps + survival / life.failures.back());
}

}  // namespace

double expected_failures(const Lifetime& lifetime, double age, double span) {
  const double count =
      std::visit([&](const auto& life) { return failures(life, age, span); }, lifetime);
  // Rounding may dip below 0. An overflow's NaN has to stay visible to validation.
  return count < 0 ? 0 : count;
}

bool only_wears(const Lifetime& lifetime) {
  if (const auto* life = std::get_if<Weibull>(&lifetime)) return life->shape >= 1;
  if (const auto* life = std::get_if<Gamma>(&lifetime)) return life->shape >= 1;
  if (const auto* life = std::get_if<FailureTable>(&lifetime)) {
    return std::is_sorted(life->failures.begin(), life->failures.end());
  }
  return std::holds_alternative<Exponential>(lifetime);
}

std::optional<double> mean_life(const Lifetime& lifetime) {
  const double value = std::visit([](const auto& life) { return mean(life); }, lifetime);
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

double* scale_of(Lifetime& lifetime) {
  for (const char* name : {"scale", "mu", "mean"}) {
    if (const Slot slot = slot_of(lifetime, name); slot.exists()) return slot.number;
  }
  return nullptr;
}

bool set_mean_life(Lifetime& lifetime, double mean) {
  double* scale = scale_of(lifetime);
  if (scale == nullptr) return false;
  if (const auto* life = std::get_if<Lognormal>(&lifetime)) {
    *scale = std::log(mean) - life->sigma * life->sigma / 2;
    return std::isfinite(*scale);
  }
  *scale = 1;
  *scale = mean / mean_life(lifetime).value_or(infinity);
  return *scale > 0 && *scale < infinity;
}

Slot slot_of(Lifetime& lifetime, std::string_view parameter) {
  const auto either = [&](const char* name, double& value, const char* other, double& its_value) {
    return parameter == name ? Slot(value) : parameter == other ? Slot(its_value) : Slot();
  };
  if (auto* life = std::get_if<Weibull>(&lifetime)) {
    return either("shape", life->shape, "scale", life->scale);
  }
  if (auto* life = std::get_if<Gamma>(&lifetime)) {
    return either("shape", life->shape, "scale", life->scale);
  }
  if (auto* life = std::get_if<Lognormal>(&lifetime)) {
    return either("mu", life->mu, "sigma", life->sigma);
  }
  if (auto* life = std::get_if<Exponential>(&lifetime)) {
    return parameter == "mean" ? Slot(life->mean) : Slot();
  }
  return parameter == "failures" ? Slot(std::get_if<FailureTable>(&lifetime)->failures) : Slot();
}

}  // namespace lotmaint
