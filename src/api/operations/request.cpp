#include "api/operations/request.hpp"

namespace lotmaint::api {

bool Request::read(int index, const std::function<void(const Field& root)>& reader) {
  Issues own;  // Kept apart, since two documents' paths can look alike.
  if (const std::optional<Value> document = parse(texts_[index], own)) reader({*document, own});
  issues.insert(issues.end(), own.begin(), own.end());
  return issues.empty();
}

void Request::send(const char* kind, const Json& value) const {
  channel.send(Record().json(kind, value).take().written());
}

}  // namespace lotmaint::api
