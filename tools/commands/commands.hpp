// The tools. Each source in this directory defines one, and main.cpp makes an executable of each command.
#pragma once

#include "tools/run/command.hpp"

namespace gb::tools {

Command basis_command();
Command check_command();
Command convert_command();
Command eliminate_command();
Command gen_command();
Command ideal_command();
Command info_command();
Command member_command();
Command poly_command();
Command reduce_command();
Command solve_command();

// Its operand sets `chosen` to the command that the rest of the command line is for.
Tool mpi_tool(Command& chosen);

}  // namespace gb::tools
