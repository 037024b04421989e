// What format/fields.json says of each field, for the code that walks them all.
#pragma once

#include <limits>
#include <optional>
#include <span>
#include <string_view>

#include "model/series.hpp"

namespace lotmaint {

constexpr double largest_number = std::numeric_limits<double>::max();

struct Range {
  double lowest = 0;
  double highest = largest_number;
  bool above_lowest = false;
  bool whole = false;
  bool below_highest = false;
  const char* whole_hint = "";
};

enum class Owner { instance, machine, component, unit, service, lifetime, product, route };

enum class FieldType {
  number,
  whole,
  series,
  by_period,
  numbers,
  periods,
  text,
  texts,
  boolean,
  choice,
  object,
  list
};

namespace field_flags {
constexpr unsigned required = 1;
constexpr unsigned nullable = 2;
constexpr unsigned counts_units = 4;  // It is whole while units are.
constexpr unsigned by_route = 8;      // A product's route may override it.
}  // namespace field_flags

struct FieldFacts {
  std::string_view name;
  Owner owner = Owner::instance;
  FieldType type = FieldType::number;
  int format = 1;
  unsigned flags = 0;
  Range range;
  std::optional<double> otherwise;
  Owner of = Owner::instance;  // What an object is, or each entry of a list.

  bool is(unsigned flag) const { return (flags & flag) != 0; }
};

// How far a sweep should range around a field's value.
enum class Spread { cost, load, time, life, age, log, count, share };

// A field that a sweep can vary.
struct Input {
  const FieldFacts* field = nullptr;
  std::string_view name;
  const char* label = "";
  Spread spread = Spread::cost;
  Range range;
  bool is_pattern = false;  // One value for all periods would flatten it.
};

std::span<const FieldFacts> all_fields();
std::span<const Input> all_inputs();

// Where a field's value lies. At most one of these is set.
struct Slot {
  Slot() = default;
  explicit Slot(double& value) : number(&value) {}
  explicit Slot(std::optional<double>& value) : maybe(&value) {}
  explicit Slot(Series& values) : series(&values) {}

  bool exists() const { return number != nullptr || maybe != nullptr || series != nullptr; }

  // Empty where the instance leaves the field out.
  std::span<double> numbers() const {
    if (series != nullptr) return *series;
    if (maybe != nullptr && *maybe) return {&**maybe, 1};
    return {number, number != nullptr ? 1U : 0U};
  }

  double* number = nullptr;
  std::optional<double>* maybe = nullptr;
  Series* series = nullptr;
};

}  // namespace lotmaint
