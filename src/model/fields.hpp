// clang-format off
// Made from format/fields.json by npm run generate. Do not edit.
// A series that has no default is empty where the instance leaves it out.
#pragma once

#include "model/field_facts.hpp"

namespace lotmaint {

constexpr int newest_format = 1;
constexpr int most_periods = 366;
constexpr int most_products = 500;
constexpr int most_product_periods = 20000;
constexpr int most_table_entries = 10000;
constexpr int most_text_bytes = 5242880;
constexpr int most_depth = 32;

constexpr Range quantity_range{0, 1e+9, false};
constexpr Range positive_quantity_range{0, 1e+9, true};
constexpr Range cost_range{0, 1e+12, false};
constexpr Range positive_range{0, largest_number, true};
constexpr Range any_range{-largest_number, largest_number, false};
constexpr Range count_range{0, largest_number, false};
constexpr Range format_range{1, largest_number, false};
constexpr Range swept_scale_range{0, 1e+100, true};
constexpr Range swept_log_range{-1e+9, 1e+9, false};

struct InstanceFields {
  double period_length = 1;
};

inline Slot slot_of(InstanceFields& owner, std::string_view name) {
  if (name == "period_length") return Slot(owner.period_length);
  return {};
}

struct MachineFields {
  Series rate;
};

inline Slot slot_of(MachineFields& owner, std::string_view name) {
  if (name == "rate") return Slot(owner.rate);
  return {};
}

struct UnitFields {
  Series pm_cost;
  double pm_time = 0;
  Series repair_cost;
  double repair_time = 0;
  std::optional<double> initial_age;
  std::optional<double> max_pm;
};

inline Slot slot_of(UnitFields& owner, std::string_view name) {
  if (name == "pm_cost") return Slot(owner.pm_cost);
  if (name == "pm_time") return Slot(owner.pm_time);
  if (name == "repair_cost") return Slot(owner.repair_cost);
  if (name == "repair_time") return Slot(owner.repair_time);
  if (name == "initial_age") return Slot(owner.initial_age);
  if (name == "max_pm") return Slot(owner.max_pm);
  return {};
}

struct ProductFields {
  Series demand;
  Series holding_cost;
  Series backorder_cost;
  double initial_inventory = 0;
};

inline Slot slot_of(ProductFields& owner, std::string_view name) {
  if (name == "demand") return Slot(owner.demand);
  if (name == "holding_cost") return Slot(owner.holding_cost);
  if (name == "backorder_cost") return Slot(owner.backorder_cost);
  if (name == "initial_inventory") return Slot(owner.initial_inventory);
  return {};
}

struct RouteFields {
  Series setup_cost;
  Series unit_cost;
  double capacity_use = 1;
  double setup_time = 0;
};

inline Slot slot_of(RouteFields& owner, std::string_view name) {
  if (name == "setup_cost") return Slot(owner.setup_cost);
  if (name == "unit_cost") return Slot(owner.unit_cost);
  if (name == "capacity_use") return Slot(owner.capacity_use);
  if (name == "setup_time") return Slot(owner.setup_time);
  return {};
}

}  // namespace lotmaint
