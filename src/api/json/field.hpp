// A place in a JSON document. Reading it as the wrong thing notes an issue and gives a harmless
// stand-in, so one pass finds every fault.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "api/json/parse.hpp"
#include "model/field_facts.hpp"

namespace lotmaint::api {

constexpr Range positives{.above_lowest = true};

class Field {
 public:
  Field(const Value& document, Issues& issues) : value_(&document), issues_(&issues) {}

  // A missing field is an issue once it is read. So ask `given` first where it is optional.
  Field operator[](std::string_view key) const;
  Field operator[](int index) const;
  bool given() const { return value_ != nullptr; }
  const Value& value() const { return *value_; }  // It must be given.
  bool is_null() const { return given() && value_->kind == Value::Kind::null; }

  void fault(std::string message) const;
  // Adds to the message of the last fault, if that is here.
  void advise(const char* remedy) const;
  bool has_faults() const;  // Here or further in.

  bool object() const;
  // Also refuses unknown fields, and suggests the nearest known one.
  bool object(std::span<const std::string_view> known) const;
  bool object(std::initializer_list<std::string_view> known) const {
    return object(std::span(known.begin(), known.end()));
  }

  // The length of a list, or -1. `length` notes no issue.
  int list(const char* of_what) const;
  int length() const;

  std::optional<double> checked_number(const Range& range) const;
  double number(const Range& range) const;
  double number(const Range& range, double otherwise) const;
  bool boolean() const;
  std::string text() const;
  int choice(std::span<const char* const> names) const;  // An index, or -1.

  // A list with one number for each period. With `periods` below 0, any length will do.
  Series numbers(int periods, const Range& range) const;
  // The same, or one number for all.
  Series series(int periods, const Range& range) const;
  bool has_periods(int periods, const char* of_what) const;

 private:
  Field(const Value* value, std::string path, Issues* issues)
      : value_(value), path_(std::move(path)), issues_(issues) {}

  bool is(Value::Kind kind) const { return given() && value_->kind == kind; }
  bool expect(bool found, std::string_view what) const;

  const Value* value_;
  std::string path_;
  Issues* issues_;
};

}  // namespace lotmaint::api
