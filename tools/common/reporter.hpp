// All that a run says on standard error: errors, progress on a terminal, and the account that -v gives.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gb/base/context.hpp"
#include "tools/common/settings.hpp"
#include "tools/common/status_line.hpp"

namespace gb::tools {

class Reporter final : public Observer {
 public:
  Reporter(const std::string& tool_name, const Settings& settings);

  // Null if nobody would see what it hears, so that the library keeps no times.
  Observer* observer() { return is_verbose_ || status_ ? this : nullptr; }

  void print_line(const std::string& line);
  // After the name of the tool.
  void note(std::string_view sentence);

  void begin_job();
  // Results may go to the same terminal, so this comes before any is written.
  void end_progress();
  void end_job();

  void on_matrix(const MatrixProgress& progress) override;
  void on_lift(const LiftProgress& progress) override;
  void on_stage(std::string_view what, std::size_t done, std::size_t total) override;
  void on_decision(std::string_view sentence) override;
  void on_phase_end(std::string_view phase, std::chrono::nanoseconds time) override;

 private:
  struct Phase {
    std::string name;
    std::chrono::nanoseconds time{};
  };

  std::string prefix_;
  bool is_verbose_;
  std::optional<StatusLine> status_;
  std::optional<LiftProgress> lift_;
  std::vector<Phase> phases_;  // since the last job ended, as they first occurred
};

}  // namespace gb::tools
