#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "model/capacity.hpp"
#include "model/evaluate.hpp"

namespace lotmaint::api {

Json states_operation(Request& request) {
  Instance instance;
  Plan plan;
  int m = 0;
  int t = 0;
  const auto read_place = [&](const Field& root) {
    m = static_cast<int>(
        root["machine"].number({0, instance.machine_count() - 1.0, false, true}, 0));
    t = static_cast<int>(root["period"].number({1, 1.0 * instance.period_count(), false, true})) -
        1;
  };
  if (!read_plan_documents(request, instance, plan) || !request.read(2, read_place)) return {};
  const Machine& machine = instance.machines[m];
  const Upkeep upkeep = evaluate_upkeep(instance, wear_of(instance), plan.actions);
  Series up;
  for (const int u : machine.units)
    up.push_back(availability(instance, machine, t, upkeep.units[u][t].uptime));
  Record out;
  Json& states = out.numbers("availability", up).list("states");
  for (const MachineState& state : states_of(instance, machine, t, up)) {
    Series marks;
    for (int place = 0; place < count_of(up); ++place) marks.push_back((state.up >> place) & 1U);
    Record()
        .numbers("up", marks)
        .number("rate", state.rate)
        .number("probability", state.probability)
        .append_to(states);
  }
  return out.number("mean_rate", mean_rate(instance, machine, t, up))
      .number("running_time", instance.running_time(machine, t))
      .number("capacity", upkeep.capacity[m][t])
      .take();
}

}  // namespace lotmaint::api
