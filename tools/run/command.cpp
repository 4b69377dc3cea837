#include "tools/run/command.hpp"

#include <unistd.h>

#include "tools/options/command_line.hpp"
#include "tools/run/run.hpp"
#include "tools/system/process.hpp"

namespace gb::tools {
namespace {

// Launchers start a rank for each core. Only the first host writes anything.
void settle_for(Host host, Settings& settings) {
  settings.threads = settings.threads.value_or(1);
  if (host == Host::first) return;
  settings.output_format = output_format_of(settings);
  settings.output_path = "-";
  settings.output_directory.reset();
}

}  // namespace

int run_command(const Command& command, int argc, const char* const* argv, Cluster* cluster) {
  const Tool& tool = command.tool;
  guard_process(tool.name);
  try {
    std::variant<Settings, Reply> request = parse_command_line(tool, argc, argv);
    if (const Reply* reply = std::get_if<Reply>(&request)) {
      Output("-").write(reply->text);
      return end_process(ExitCode::done);
    }
    auto& settings = std::get<Settings>(request);
    if (cluster != nullptr) settle_for(cluster->own_host(), settings);
    Run run(tool, std::move(settings), cluster);
    command.body(run);
    return end_process(run.finish());
  } catch (const std::exception& error) {
    const Failure failure = failure_of(error, tool.name, nullptr);
    write_all(STDERR_FILENO, failure.report + "\n");
    return end_process(failure.code);
  }
}

}  // namespace gb::tools
