// The tools. Each source in this directory defines one, and main.cpp makes an executable of it.
#pragma once

#include "tools/common/command.hpp"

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

}  // namespace gb::tools
