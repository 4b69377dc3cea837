// Parses a command line against the description of a tool. CLI11 is slow to compile, so only this unit includes it.
#pragma once

#include <string>
#include <variant>

#include "tools/options/settings.hpp"
#include "tools/options/tool.hpp"

namespace gb::tools {

// What --help or --version prints in place of a run.
struct Reply {
  std::string text;
};

// Hands the tool's own options and operands to their `take`. Throws InputError for bad usage.
std::variant<Settings, Reply> parse_command_line(const Tool& tool, int argc, const char* const* argv);

}  // namespace gb::tools
