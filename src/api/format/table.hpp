// Reads an object as the table of fields describes it.
#pragma once

#include <functional>

#include "api/json/field.hpp"

namespace lotmaint::api {

// What the instance has settled before its fields are read.
struct Reading {
  int periods = -1;  // Below 0 where it is not known.
  bool whole_units = true;
  std::optional<int> declared_format;
  int format = 1;  // The highest that the fields so far need.
};

// Among all that may stand in the owner's object. Null if there is none.
const FieldFacts* find_field(Owner owner, std::string_view name);

// Notes an issue unless it is an object. Also refuses the fields that the owner does not have, or
// not in the declared format.
bool is_object_of(const Field& object, Owner owner, Reading& reading);

// The object's `name`, or else its number from 1.
std::string read_name(const Field& object, int index);

// Reads a number or a series into its slot, or sets its default.
void read_field(const Field& field, const FieldFacts& facts, const Reading& reading, Slot slot);

// Reads each of the owner's fields for which there is a slot.
void read_fields(const Field& object, Owner owner, const Reading& reading,
                 const std::function<Slot(std::string_view name)>& slot_for);

}  // namespace lotmaint::api
