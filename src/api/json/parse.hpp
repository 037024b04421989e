// From JSON text to a tree of values, and the faults that reading can find.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lotmaint::api {

struct Issue {
  std::string path;  // A JSON Pointer.
  std::string message;
};
using Issues = std::vector<Issue>;

std::string child_path(const std::string& path, std::string_view key);

// Small, since most are numbers in long lists.
struct Value {
  enum class Kind { null, boolean, number, text, list, object };

  struct Contents {
    std::string text;
    std::vector<Value> items;
    std::vector<std::string> keys;  // Of an object, one for each item.
  };

  const Value* find(std::string_view key) const;

  double number = 0;  // 0 or 1 for a boolean.
  Kind kind = Kind::null;
  std::unique_ptr<Contents> contents;
};

// Gives nothing for broken or oversized text. A repeated key is an issue, but parsing goes on.
std::optional<Value> parse(std::string_view text, Issues& issues);

}  // namespace lotmaint::api
