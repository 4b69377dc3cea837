// One run of a tool: a sequence of jobs, each of which ends in a result or an error. A job that fails does not stop the
// others, the worst outcome is the exit code, and -o is written only if no job failed.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "formats/writer.hpp"
#include "tools/common/exit_code.hpp"
#include "tools/common/output.hpp"
#include "tools/common/reporter.hpp"
#include "tools/common/settings.hpp"
#include "tools/common/tool.hpp"

namespace gb::tools {

// How to scale the polynomials of a result, unless --integer says otherwise.
enum class Scale : std::uint8_t { as_given, monic };

class Run {
 public:
  using IdealJob = std::function<ExitCode(formats::NamedIdeal)>;

  Run(std::string tool_name, Settings settings);

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Context& context() const { return context_; }

  // One job for each ideal of the input, as soon as it has been read.
  void for_each_ideal(const IdealJob& job);
  // A job that has no input.
  void do_job(const std::function<ExitCode()>& job);

  void write_ideal(formats::NamedIdeal named, Scale scale);
  // For results that are not ideals.
  void write_bytes(std::string_view bytes);

  ExitCode finish();

 private:
  void for_each_ideal_in_file(const std::string& path, const IdealJob& job);
  void for_each_ideal_in(std::string source, formats::ByteSource bytes, const IdealJob& job);
  void do_job_at(const formats::Place* place, const std::function<ExitCode()>& job);
  // Reports what the step throws, and then returns false.
  bool attempt(const formats::Place* place, const std::function<void()>& step);

  std::string tool_name_;
  Settings settings_;
  Reporter reporter_;
  Context context_;
  formats::IdealWriter writer_;
  Output output_;
  ExitCode worst_ = ExitCode::done;
  std::optional<formats::NamedIdeal> last_result_;  // freed only if another job comes: see end_process
};

// The whole of a tool's main: parses the command line, calls `body`, and gives the exit code.
int run_tool(const Tool& tool, int argc, const char* const* argv, const std::function<void(Run&)>& body);

}  // namespace gb::tools
