// Compiled once for each tool.
#include "tools/commands/commands.hpp"

int main(int argc, char** argv) { return gb::tools::run_command(gb::tools::GB_COMMAND(), argc, argv); }
