#include "tools/common/command.hpp"

#include <unistd.h>

#include "tools/common/command_line.hpp"
#include "tools/common/process.hpp"
#include "tools/common/run.hpp"

namespace gb::tools {

int run_command(const Command& command, int argc, const char* const* argv) {
  const Tool& tool = command.tool;
  guard_process(tool.name);
  try {
    std::variant<Settings, Reply> request = parse_command_line(tool, argc, argv);
    if (const Reply* reply = std::get_if<Reply>(&request)) {
      Output("-").write(reply->text);
      return end_process(ExitCode::done);
    }
    Run run(tool, std::get<Settings>(std::move(request)));
    command.body(run);
    return end_process(run.finish());
  } catch (const std::exception& error) {
    const Failure failure = failure_of(error, tool.name, nullptr);
    write_all(STDERR_FILENO, failure.report + "\n");
    return end_process(failure.code);
  }
}

}  // namespace gb::tools
