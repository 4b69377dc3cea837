#include "tools/commands/commands.hpp"

namespace gb::tools {

Tool mpi_tool(Command& chosen) {
  const NamedValues<Command> commands{
      {"basis", basis_command()}, {"eliminate", eliminate_command()}, {"solve", solve_command()}};
  Tool tool{
      .name = "gb-mpi",
      .summary = "Run gb-basis, gb-eliminate or gb-solve across the ranks of an MPI job.",
      .example = "mpirun -n 2 gb-mpi solve -e 'x^2 + y^2 = 4, x*y = 1'",
      .operands = {choice("", "TOOL", "The tool to run", chosen, commands)},
      .launcher = "mpirun -n N",
  };
  for (const auto& named : commands) tool.subcommands.push_back(named.second.tool);
  return tool;
}

}  // namespace gb::tools
