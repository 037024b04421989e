// What the wasm module exports, and what it asks of host.js.
#ifdef __EMSCRIPTEN__

#include <cstddef>

#include "api/call.hpp"

extern "C" {

void lotmaint_send(const char* text, std::size_t length);
int lotmaint_pause();

// `text` holds the operation's name and then the three documents, back to back.
void lotmaint_call(const char* text, std::size_t name_length, std::size_t first_length,
                   std::size_t second_length, std::size_t third_length, bool wants_events) {
  const auto take = [&](std::size_t length) {
    text += length;
    return std::string_view(text - length, length);
  };
  const std::string_view operation = take(name_length);
  lotmaint::api::call(
      operation, {take(first_length), take(second_length), take(third_length)},
      {.send = [](const std::string& message) { lotmaint_send(message.data(), message.size()); },
       .pause = [] { return lotmaint_pause() != 0; },
       .wants_events = wants_events});
}
}

#endif
