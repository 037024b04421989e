#include "api/format/lifetime.hpp"

#include <array>

#include "model/fields.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

// In the order of the variant.
constexpr std::array names{"weibull", "gamma", "lognormal", "exponential", "table"};

Series read_failures(const Field& field, const Range& range) {
  Series failures = field.numbers(-1, range);
  if (field.length() == 0) field.fault("This list needs at least one number.");
  if (field.length() > most_table_entries) {
    field.fault("This list may have at most " + counted(most_table_entries, "number") + ".");
  }
  if (failures.empty()) failures.push_back(0);
  return failures;
}

// All of them, where there is no lifetime.
std::vector<const FieldFacts*> parameters_of(Lifetime* lifetime) {
  std::vector<const FieldFacts*> parameters;
  for (const FieldFacts& facts : all_fields()) {
    if (facts.owner != Owner::lifetime || facts.type == FieldType::choice) continue;
    if (lifetime == nullptr || slot_of(*lifetime, facts.name).exists())
      parameters.push_back(&facts);
  }
  return parameters;
}

}  // namespace

Lifetime read_lifetime(const Field& field, double period_length, bool scale_follows) {
  if (!field.object()) return Exponential{};
  const int index = field["distribution"].choice(names);
  Lifetime lifetime =
      std::array<Lifetime, names.size()>{Weibull{}, Gamma{}, Lognormal{}, Exponential{},
                                         FailureTable{{}, period_length}}[index < 0 ? 0 : index];
  const auto parameters = parameters_of(index < 0 ? nullptr : &lifetime);
  std::vector<std::string_view> known{"distribution"};
  for (const FieldFacts* facts : parameters) known.push_back(facts->name);
  field.object(known);
  if (index < 0) return Exponential{};
  for (const FieldFacts* facts : parameters) {
    const Field value = field[facts->name];
    const Slot slot = slot_of(lifetime, facts->name);
    if (slot.series != nullptr) {
      *slot.series = read_failures(value, facts->range);
    } else if (value.given() || !scale_follows || slot.number != scale_of(lifetime)) {
      *slot.number = value.number(facts->range);
    }
  }
  return lifetime;
}

Json write_lifetime(Lifetime lifetime) {
  Record out;
  out.text("distribution", names[lifetime.index()]);
  for (const FieldFacts* facts : parameters_of(&lifetime)) {
    const Slot slot = slot_of(lifetime, facts->name);
    slot.series != nullptr ? out.numbers(facts->name, *slot.series)
                           : out.number(facts->name, *slot.number);
  }
  return out.take();
}

}  // namespace lotmaint::api
