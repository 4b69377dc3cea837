// What --help prints.
#pragma once

#include <string>
#include <vector>

#include "tools/common/tool.hpp"

namespace gb::tools {

std::string help_text(const Tool& tool, const std::vector<Option>& options);

}  // namespace gb::tools
