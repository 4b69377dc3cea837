// All that a tool is: its command line, and what it then does.
#pragma once

#include "tools/options/tool.hpp"

namespace gb::tools {

class Cluster;
class Run;

struct Command {
  Tool tool;
  std::function<void(Run&)> body;  // owns what the options of the tool write to
};

// The whole of a main: parses the command line, calls the body, and gives the exit code.
int run_command(const Command& command, int argc, const char* const* argv, Cluster* cluster = nullptr);

}  // namespace gb::tools
