// The three calls that search: solve, compare and intervals.
#include <algorithm>

#include "api/format/read.hpp"
#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"

namespace lotmaint::api {
namespace {

struct Job {
  Instance instance;
  Options options;
  Host host;
};

bool read_job(Request& request, Job& job) {
  const double start = now();
  const Instance* instance =
      read_instance_document(request, job.instance) ? &job.instance : nullptr;
  if (!request.read(1, [&](const Field& root) { job.options = read_options(root, instance); }))
    return false;
  // Reading counts toward the limit, and writing the plan will take about as long again.
  double& limit = job.options.time_limit;
  limit = std::max(limit / 2, limit - 2 * (now() - start));
  job.host.pause = request.channel.pause;
  if (request.channel.wants_events) {
    job.host.progress = [&](const Result& so_far, bool plan_changed) {
      request.send("progress", write_progress(job.instance, so_far, plan_changed));
    };
  }
  return true;
}

bool refused(Request& request, const Instance& instance, const Options& options) {
  const std::optional<std::string> reason = refusal(instance, options);
  if (reason) request.issues.push_back({"/method", *reason});
  return reason.has_value();
}

}  // namespace

Json solve_operation(Request& request) {
  Job job;
  if (!read_job(request, job) || refused(request, job.instance, job.options)) return {};
  return write_result(job.instance, solve(job.instance, job.options, job.host));
}

Json compare_operation(Request& request) {
  Job job;
  // No policy has more plans than the integrated one.
  if (!read_job(request, job) || refused(request, job.instance, {.method = job.options.method})) {
    return {};
  }
  const auto send = [&](const Result& result) {
    if (request.channel.wants_events) request.send("result", write_result(job.instance, result));
  };
  return write_comparison(job.instance, compare(job.instance, job.options, job.host, send));
}

Json intervals_operation(Request& request) {
  Job job;
  if (!read_job(request, job)) return {};
  Json rows = Json::list();
  compare_intervals(job.instance, job.options, job.host, [&](const IntervalRow& row) {
    const Json written = write_interval(job.instance, row);
    rows.push_back(written);
    if (request.channel.wants_events) request.send("row", written);
  });
  return rows;
}

}  // namespace lotmaint::api
