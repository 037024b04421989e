#include "study/judge.hpp"

#include "api/format/read.hpp"
#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"

namespace lotmaint::api {

namespace {

Rival read_rival(const Field& result) {
  if (!result.given()) return {};
  Rival rival{static_cast<Status>(std::max(0, result["status"].choice(status_names))),
              result["lower_bound"].number({}, 0)};
  if (const Field cost = result["cost"]; cost.given()) {
    rival.cost = Cost{.pm = cost["maintenance"].number({}), .unit = cost["production"].number({})};
  }
  return rival;
}

}  // namespace

Json judge_operation(Request& request) {
  static constexpr std::array kinds{"proved", "unproved", "beaten", "off-policy"};
  Instance instance;
  Plan plan;
  Rival rival;
  Rival integrated;
  Result result{.method = Method::branch_and_price};
  const auto read_search = [&](const Field& root) {
    result.policy = read_policy(root["policy"]);
    integrated = read_rival(root["integrated"]);
    const Field searched = root["rival"];
    if (!searched.given()) return;
    rival = read_rival(searched);
    result.method = read_search_options(searched).method;
    result.seconds = searched["stats"]["seconds"].number({}, 0);
    result.nodes = static_cast<std::int64_t>(searched["stats"]["nodes"].number({0, 1e18}, 0));
  };
  if (!read_plan_documents(request, instance, plan) || !request.read(2, read_search)) return {};

  const std::vector<Wear> wear = wear_of(instance);
  const Evaluation& priced = result.best.emplace(evaluate(instance, wear, std::move(plan)));
  Record out;
  if (!priced.feasible()) {
    Json& reasons = out.text("kind", "refused").list("reasons");
    for (const Violation& violation : priced.violations) {
      reasons.push_back(Json::text(explain(instance, priced, violation).message));
    }
    return out.take();
  }
  const Judgement judgement = judge(instance, priced, result.policy, rival, integrated);
  result.status = judgement.finding == Finding::proved ? Status::optimal : Status::feasible;
  result.lower_bound = judgement.lower_bound;
  result.warnings = warnings(instance, wear, priced);
  out.text("kind", kinds[static_cast<int>(judgement.finding)]);
  if (judgement.finding == Finding::beaten) out.json("saving", write_saving(judgement.saving));
  return out.json("result", write_result(instance, result)).take();
}

}  // namespace lotmaint::api
