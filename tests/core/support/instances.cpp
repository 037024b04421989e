#include "support/instances.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

#include "api/format/read.hpp"

namespace lotmaint::testing {

std::string article_text() {
  std::ostringstream text;
  text << std::ifstream(LOTMAINT_ROOT "/examples/article.json").rdbuf();
  return text.str();
}

Instance article() { return instance_from(article_text()); }

Instance instance_from(const std::string& text) {
  api::Issues issues;
  const std::optional<api::Value> document = api::parse(text, issues);
  Instance instance = document ? api::read_instance({*document, issues}) : Instance{};
  if (!issues.empty()) throw std::invalid_argument(issues[0].path + ": " + issues[0].message);
  return instance;
}

Actions pm_plan(const std::string& digits) {
  Schedule pm;
  for (const char digit : digits) pm.push_back(digit - '0');
  return {pm};
}

}  // namespace lotmaint::testing
