// Writes JSON straight to text.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "api/json/parse.hpp"

namespace lotmaint::api {

// A finished value: null, unless it is given another.
class Json {
 public:
  Json() = default;
  static Json list();
  static Json number(double value);  // Null where it is infinite.
  static Json numbers(std::span<const double> values);
  static Json text(std::string_view value);
  static Json texts(std::span<const std::string> values);
  static Json copy(const Value& value);

  // For a list.
  void push_back(const Json& item);
  int size() const { return size_; }

  const std::string& written() const { return written_; }

 private:
  friend class Record;

  std::string written_ = "null";
  int size_ = 0;
};

// An object, member by member.
class Record {
 public:
  Record();
  ~Record();
  Record(const Record&) = delete;
  Record& operator=(const Record&) = delete;

  // Null where it is absent or infinite.
  Record& number(std::string_view name, std::optional<double> value);
  Record& numbers(std::string_view name, std::span<const double> values);
  Record& flag(std::string_view name, bool value);
  Record& text(std::string_view name, std::string_view value);
  Record& json(std::string_view name, const Json& value);

  // An empty list, to be filled before the next member is added.
  Json& list(std::string_view name);

  // These use up `other`, or this record.
  Record& record(std::string_view name, Record& other);
  void append_to(Json& list);
  Json take();

 private:
  std::string& member(std::string_view name);
  void close_list();

  std::string written_;
  std::optional<Json> open_list_;
};

}  // namespace lotmaint::api
