#include "study/fit.hpp"

#include "api/format/lifetime.hpp"
#include "api/operations/operations.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

constexpr int most_cycles = 10'000;
constexpr int most_failures = 100'000;

Cycle read_cycle(const Field& field) {
  Cycle cycle;
  if (!field.object({"failures", "end"})) return cycle;
  const std::optional<double> end = field["end"].checked_number({});
  cycle.end = end.value_or(0);
  const Field failures = field["failures"];
  const int count = failures.list("ages");
  for (int i = 0; i < count; ++i) {
    const std::optional<double> age = failures[i].checked_number(positives);
    cycle.failures.push_back(age.value_or(0));
    if (age && end && *age > *end) {
      failures[i].fault("This failure, at age " + in_words(*age) +
                        ", comes after the end of its cycle. Ages count from the cycle's PM.");
    }
  }
  return cycle;
}

std::vector<Cycle> read_cycles(const Field& list) {
  const int count = list.list("cycles");
  int failures = 0;
  for (int i = 0; i < count; ++i) failures += std::max(0, list[i]["failures"].length());
  if (count > most_cycles || failures > most_failures) {
    list.fault("A fit takes at most 10,000 cycles and 100,000 failures.");
    return {};
  }
  std::vector<Cycle> cycles(std::max(0, count));
  for (int i = 0; i < count; ++i) cycles[i] = read_cycle(list[i]);
  if (failures == 0 && !list.has_faults()) {
    list.fault("There is no failure, so the data is too thin to fit a lifetime.");
  }
  return cycles;
}

Json write_fit(const std::vector<Cycle>& cycles, double confidence, const LifetimeFit& fit) {
  static constexpr std::array trend_names{"rising", "unclear", "falling"};
  Record intervals;
  for (const auto& [name, interval] : {std::pair{"shape", fit.shape}, {"scale", fit.scale}}) {
    intervals.record(name,
                     Record().number("lower", interval.lower).number("upper", interval.upper));
  }
  Record out;
  out.json("lifetime", write_lifetime(fit.lifetime))
      .number("confidence", confidence)
      .record("intervals", intervals)
      .number("mean_life", mean_life(fit.lifetime))
      .number("cycles", cycles.size())
      .number("failures", fit.failures)
      .text("trend", trend_names[static_cast<int>(fit.trend)])
      .text("message", fit.message);
  Json& warnings = out.list("warnings");
  for (const Remark& remark : fit.warnings) {
    Record().text("code", remark.code).text("message", remark.message).append_to(warnings);
  }
  const FitPlot plot = plot_fit(cycles, fit.lifetime);
  return out
      .record("plot", Record()
                          .numbers("age", plot.age)
                          .numbers("observed", plot.observed)
                          .numbers("fitted", plot.fitted))
      .take();
}

}  // namespace

Json fit_operation(Request& request) {
  std::vector<Cycle> cycles;
  double confidence = 0.95;
  const bool sound = request.read(0, [&](const Field& root) {
    // The last three are what the library's log reader gives beside the cycles.
    if (!root.object({"cycles", "confidence", "time_unit", "notices", "preview"})) return;
    cycles = read_cycles(root["cycles"]);
    confidence = root["confidence"].number({.lowest = 0.5, .highest = 0.9999}, confidence);
  });
  if (!sound) return {};
  if (const auto fit = fit_lifetime(cycles, confidence)) return write_fit(cycles, confidence, *fit);
  request.issues.push_back(
      {"/cycles",
       "The data is too thin to fit a lifetime: no finite shape and scale suit it best. This "
       "happens when every failure comes at the very end of the longest cycle. If the machine ran "
       "on after its last failure, give that later end."});
  return {};
}

}  // namespace lotmaint::api
