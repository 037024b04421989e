#include "support/cases.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "support/instances.hpp"

namespace lotmaint::testing {

std::vector<Case> solved_cases(const std::string& file) {
  constexpr std::array names{"integrated", "cyclical", "sequential"};
  std::ifstream lines(LOTMAINT_ROOT "/tests/data/cases/" + file + ".jsonl");
  std::vector<Case> cases;
  std::size_t turn = 0;
  for (std::string line; std::getline(lines, line); turn = (turn + 1) % names.size()) {
    const auto known = nlohmann::json::parse(line);
    const auto& total = known["total"][names[turn]];
    if (total.is_null()) continue;
    cases.push_back(
        {known["id"], instance_from(known["instance"].dump()), all_policies[turn], total});
  }
  if (cases.empty()) throw std::runtime_error("no cases in " + file);
  return cases;
}

}  // namespace lotmaint::testing
