// clang-format off
// Made from format/fields.json by npm run generate. Do not edit.
// A series that has no default is empty where the instance leaves it out.
#pragma once

#include "model/field_facts.hpp"

namespace lotmaint {

constexpr int newest_format = 2;
constexpr int most_periods = 366;
constexpr int most_products = 500;
constexpr int most_product_periods = 20000;
constexpr int most_table_entries = 10000;
constexpr int most_text_bytes = 5242880;
constexpr int most_depth = 32;
constexpr int most_machines = 20;
constexpr int most_units = 40;
constexpr int most_components = 8;
constexpr int most_services = 4;
constexpr int most_route_periods = 60000;

constexpr Range quantity_range{0, 1e+9, false, false, false};
constexpr Range positive_quantity_range{0, 1e+9, true, false, false};
constexpr Range cost_range{0, 1e+12, false, false, false};
constexpr Range positive_range{0, largest_number, true, false, false};
constexpr Range any_range{-largest_number, largest_number, false, false, false};
constexpr Range count_range{0, largest_number, false, false, false};
constexpr Range format_range{1, largest_number, false, false, false};
constexpr Range swept_scale_range{0, 1e+100, true, false, false};
constexpr Range swept_log_range{-1e+9, 1e+9, false, false, false};
constexpr Range crews_range{0, 1e+9, false, true, false};
constexpr Range confidence_range{0.5, 0.999, false, false, false};
constexpr Range age_kept_range{0, 1, true, false, true};

struct InstanceFields {
  double period_length = 1;
  Series crews;
  std::optional<double> confidence;
};

inline Slot slot_of(InstanceFields& owner, std::string_view name) {
  if (name == "period_length") return Slot(owner.period_length);
  if (name == "crews") return Slot(owner.crews);
  if (name == "confidence") return Slot(owner.confidence);
  return {};
}

struct MachineFields {
  Series rate;
  Series running_time;
  Series stop_cost;
  Series overtime_limit;
  Series overtime_cost;
};

inline Slot slot_of(MachineFields& owner, std::string_view name) {
  if (name == "rate") return Slot(owner.rate);
  if (name == "running_time") return Slot(owner.running_time);
  if (name == "stop_cost") return Slot(owner.stop_cost);
  if (name == "overtime_limit") return Slot(owner.overtime_limit);
  if (name == "overtime_cost") return Slot(owner.overtime_cost);
  return {};
}

struct UnitFields {
  Series pm_cost;
  double pm_time = 0;
  Series repair_cost;
  double repair_time = 0;
  std::optional<double> initial_age;
  std::optional<double> max_pm;
  std::optional<double> max_age;
};

inline Slot slot_of(UnitFields& owner, std::string_view name) {
  if (name == "pm_cost") return Slot(owner.pm_cost);
  if (name == "pm_time") return Slot(owner.pm_time);
  if (name == "repair_cost") return Slot(owner.repair_cost);
  if (name == "repair_time") return Slot(owner.repair_time);
  if (name == "initial_age") return Slot(owner.initial_age);
  if (name == "max_pm") return Slot(owner.max_pm);
  if (name == "max_age") return Slot(owner.max_age);
  return {};
}

struct ProductFields {
  Series demand;
  Series holding_cost;
  Series backorder_cost;
  double initial_inventory = 0;
  Series safety_stock;
  Series shortfall_cost;
  double initial_backlog = 0;
  std::optional<double> lot_multiple;
};

inline Slot slot_of(ProductFields& owner, std::string_view name) {
  if (name == "demand") return Slot(owner.demand);
  if (name == "holding_cost") return Slot(owner.holding_cost);
  if (name == "backorder_cost") return Slot(owner.backorder_cost);
  if (name == "initial_inventory") return Slot(owner.initial_inventory);
  if (name == "safety_stock") return Slot(owner.safety_stock);
  if (name == "shortfall_cost") return Slot(owner.shortfall_cost);
  if (name == "initial_backlog") return Slot(owner.initial_backlog);
  if (name == "lot_multiple") return Slot(owner.lot_multiple);
  return {};
}

struct RouteFields {
  Series setup_cost;
  Series unit_cost;
  double capacity_use = 1;
  double setup_time = 0;
  double min_lot = 0;
};

inline Slot slot_of(RouteFields& owner, std::string_view name) {
  if (name == "setup_cost") return Slot(owner.setup_cost);
  if (name == "unit_cost") return Slot(owner.unit_cost);
  if (name == "capacity_use") return Slot(owner.capacity_use);
  if (name == "setup_time") return Slot(owner.setup_time);
  if (name == "min_lot") return Slot(owner.min_lot);
  return {};
}

struct ComponentFields {
  Series rate;
};

inline Slot slot_of(ComponentFields& owner, std::string_view name) {
  if (name == "rate") return Slot(owner.rate);
  return {};
}

struct ServiceFields {
  Series cost;
  double time = 0;
  double age_kept = 0;
};

inline Slot slot_of(ServiceFields& owner, std::string_view name) {
  if (name == "cost") return Slot(owner.cost);
  if (name == "time") return Slot(owner.time);
  if (name == "age_kept") return Slot(owner.age_kept);
  return {};
}

}  // namespace lotmaint
