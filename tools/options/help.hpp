// What --help prints, and the parts of it that man pages and completions repeat.
#pragma once

#include <string>
#include <vector>

#include "tools/options/tool.hpp"

namespace gb::tools {

std::string help_text(const Tool& tool, const std::vector<Option>& options);

// What follows the name in the line of usage, as in "[options] OP [FILE...]".
std::string arguments_of(const Tool& tool);
// Its own, and then FILE if it reads any.
std::vector<Option> described_operands(const Tool& tool);
std::vector<Option> with_help_and_version(std::vector<Option> options);

// "-q" and "--quiet".
std::vector<std::string> spellings_of(const Option& option);
// The help, and then any choices.
std::string explanation_of(const Option& option);

struct ExitMeaning {
  int code = 0;
  std::string meaning;
};
std::vector<ExitMeaning> exit_meanings(const Tool& tool);

}  // namespace gb::tools
