// One call from outside, as an operation sees it.
#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "api/json/field.hpp"
#include "api/json/record.hpp"

namespace lotmaint::api {

using Documents = std::array<std::string_view, 3>;

struct Channel {
  // Takes each message. The last is {"value": ...} or {"issues": [...]}.
  std::function<void(const std::string& message)> send;
  // Gives the caller a turn. Returns true to stop, and from then on always.
  std::function<bool()> pause;
  // Without a listener, no time goes into messages but the last.
  bool wants_events = true;
};

class Request {
 public:
  Request(const Documents& texts, const Channel& to_caller) : channel(to_caller), texts_(texts) {}

  // Parses a document and passes it to `reader`. Returns whether all is sound so far.
  bool read(int index, const std::function<void(const Field& root)>& reader);

  // Sends {kind: value} to the caller.
  void send(const char* kind, const Json& value) const;

  bool stopped() const { return channel.pause && channel.pause(); }

  const Channel& channel;
  Issues issues;

 private:
  const Documents& texts_;
};

// An operation returns its answer, or notes issues. Then its answer is ignored.
using Operation = Json (*)(Request& request);

}  // namespace lotmaint::api
