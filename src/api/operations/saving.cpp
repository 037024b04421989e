#include "api/format/difference.hpp"
#include "api/format/write.hpp"
#include "api/operations/operations.hpp"

namespace lotmaint::api {

Json saving_operation(Request& request) {
  Json answer;
  request.read(0, [&](const Field& root) {
    if (root["nested"].given()) {
      answer = write_difference(read_difference(root));
    } else {
      const double cost = root["cost"].number({});
      answer = write_saving(saving(cost, root["other"].number({})));
    }
  });
  return answer;
}

}  // namespace lotmaint::api
