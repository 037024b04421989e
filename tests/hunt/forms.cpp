#include "hunt/forms.hpp"

#include <stdexcept>
#include <utility>

#include "api/call.hpp"
#include "api/format/write.hpp"
#include "support/instances.hpp"

namespace lotmaint::testing {
namespace {

// Calls visit(object) for the plant and all that it holds.
template <class Visit>
void walk(Json& json, const Visit& visit) {
  if (json.is_object()) visit(json);
  if (!json.is_structured()) return;
  for (Json& part : json) walk(part, visit);
}

void scale(Json& plant, std::initializer_list<const char*> fields, double factor) {
  walk(plant, [&](Json& object) {
    for (const char* field : fields) {
      if (!object.contains(field)) continue;
      // A lone number is its own only item.
      for (Json& value : object[field]) value = value.get<double>() * factor;
    }
  });
}

std::string original_of(const std::string& name) { return name.substr(0, name.find('\'')); }

template <class Item>
int index_of(const std::vector<Item>& items, const std::string& name) {
  const auto found =
      std::find_if(items.begin(), items.end(), [&](const Item& item) { return item.name == name; });
  if (found == items.end()) throw std::logic_error("nothing is called " + name);
  return static_cast<int>(found - items.begin());
}

}  // namespace

Form::Form(std::string label, Json text)
    : name(std::move(label)), json(std::move(text)), instance(instance_from(json.dump())) {}

Form rescaled(const Json& plant, Dice& dice) {
  const double money = dice.pick({1, 0.001, 0.37, 1000});
  const double quantity =
      plant["whole_units"] ? dice.pick({1, 1, 10}) : dice.pick({1, 0.001, 1 / 3.0, 7, 1000});
  const double capacity = dice.pick({1, 3e-8, 1e-4, 1 / 7.0, 60, 1e4});
  const double time = dice.pick({1, 0.1, 7, 168});
  Json other = plant;
  scale(other, {"pm_cost", "repair_cost", "cost", "stop_cost", "setup_cost"}, money);
  scale(other, {"holding_cost", "backorder_cost", "shortfall_cost", "unit_cost"}, money / quantity);
  scale(other, {"overtime_cost"}, money / time);
  scale(
      other,
      {"demand", "initial_inventory", "initial_backlog", "safety_stock", "min_lot", "lot_multiple"},
      quantity);
  scale(other, {"capacity_use"}, capacity / quantity);
  scale(other, {"rate"}, capacity / time);
  scale(other,
        {"period_length", "running_time", "overtime_limit", "pm_time", "repair_time", "time",
         "setup_time", "initial_age", "max_age", "scale"},
        time);
  walk(other, [&](Json& object) {
    if (object.contains("mu")) object["mu"] = object["mu"].get<double>() + std::log(time);
    for (const char* list : {"machines", "components", "services", "products"}) {
      if (object.contains(list)) std::reverse(object[list].begin(), object[list].end());
    }
  });
  Form form("rescaled", other);
  form.quantity = quantity;
  return form;
}

Form loosened(Json plant, Dice& dice) {
  walk(plant, [&](Json& object) {
    for (const char* rule :
         {"crews", "final_backlog", "max_age", "max_pm", "pm_forbidden", "pm_required", "min_lot",
          "lot_multiple", "setup_time", "confidence"}) {
      if (dice.one_in(2)) object.erase(rule);
    }
  });
  if (dice.one_in(4)) plant["whole_units"] = false;
  return {"loosened", plant};
}

Form doubled(Json plant) {
  for (Json& product : plant["products"]) {
    for (const Json& machine : plant["machines"])
      product["routes"].push_back({{"machine", machine["name"]}});
  }
  scale(plant, {"crews"}, 2);
  Json copy = plant;
  for (const char* list : {"machines", "products"}) {
    for (Json& item : copy[list]) {
      item["name"] = item["name"].get<std::string>() + "'";
      walk(item, [](Json& route) {
        if (route.contains("machine")) route["machine"] = route["machine"].get<std::string>() + "'";
      });
      plant[list].push_back(item);
    }
  }
  return {"doubled", plant};
}

Form rolled(const Form& first, const Plan& plan, int periods) {
  const std::vector<Wear> wear = wear_of(first.instance);
  const api::Json written =
      api::write_evaluation(first.instance, wear, evaluate(first.instance, wear, plan));
  Json answer;
  api::call("advance", {first.json.dump(), written.written(), Json{{"periods", periods}}.dump()},
            {.send = [&](const std::string& message) { answer = Json::parse(message); }});
  if (!answer.contains("value"))
    throw std::runtime_error("advance refuses the plan: " + answer.dump());
  Form form("rolled", answer["value"]);
  form.first_period = periods;
  return form;
}

Plan carried(const Form& from, const Plan& plan, const Form& to, bool copy, Plan into) {
  const Instance& source = from.instance;
  const Instance& target = to.instance;
  const auto namesake = [&](const auto& items, const std::string& name) {
    return index_of(items, original_of(name) + (copy ? "'" : ""));
  };
  const int periods = target.period_count();
  const int shift = to.first_period - from.first_period;
  into.actions.resize(target.units.size(), Schedule(periods));
  into.lots.resize(target.routes.size(), Series(periods));
  for (int u = 0; u < target.unit_count(); ++u) {
    const Unit& unit = target.units[u];
    const Machine& machine =
        source.machines[namesake(source.machines, target.machines[unit.machine].name)];
    const int own = *std::find_if(machine.units.begin(), machine.units.end(), [&](int other) {
      return !machine.has_components || source.units[other].name == unit.name;
    });
    for (int t = std::max(0, -shift); t < periods; ++t) {
      const Action action = plan.actions[own][t + shift];
      into.actions[u][t] =
          action < first_service
              ? action
              : first_service + index_of(unit.services,
                                         source.units[own].services[action - first_service].name);
    }
  }
  for (int r = 0; r < target.route_count(); ++r) {
    const Product& product =
        source.products[namesake(source.products, target.products[target.routes[r].product].name)];
    const int machine = namesake(source.machines, target.machines[target.routes[r].machine].name);
    const int own = *std::find_if(product.routes.begin(), product.routes.end(), [&](int other) {
      return source.routes[other].machine == machine;
    });
    for (int t = std::max(0, -shift); t < periods; ++t)
      into.lots[r][t] = plan.lots[own][t + shift] * to.quantity / from.quantity;
  }
  return into;
}

}  // namespace lotmaint::testing
