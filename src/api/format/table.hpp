// Reads an object as the table of fields describes it.
#pragma once

#include <functional>
#include <initializer_list>

#include "api/json/field.hpp"

namespace lotmaint::api {

// What the instance has settled before its fields are read.
struct Horizon {
  int periods = -1;  // Below 0 where it is not known.
  bool whole_units = true;
};

// Notes an issue unless it is an object. Also refuses the fields that none of the owners has.
bool is_object_of(const Field& object, std::initializer_list<Owner> owners);

// Reads a number or a series into its slot, or sets its default.
void read_field(const Field& field, const FieldFacts& facts, const Horizon& horizon, Slot slot);

// Reads each of the owner's fields for which there is a slot.
void read_fields(const Field& object, Owner owner, const Horizon& horizon,
                 const std::function<Slot(std::string_view name)>& slot_for);

}  // namespace lotmaint::api
