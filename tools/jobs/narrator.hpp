// Listens to the library: keeps the board of a job up to date, and gives the account that -v asks for.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gb/base/context.hpp"
#include "tools/jobs/board.hpp"

namespace gb::tools {

class Narrator final : public Observer {
 public:
  using Voice = std::function<void(const std::string& sentence)>;

  // Without a voice it says nothing.
  explicit Narrator(Voice voice) : voice_(std::move(voice)) {}

  // The board must last until the job ends.
  void begin_job(Board& board) { board_ = &board; }
  // Tells the time of each phase since the last call.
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

  Voice voice_;
  Board* board_ = nullptr;
  std::optional<LiftProgress> lift_;
  std::vector<Phase> phases_;  // as they first occurred
};

}  // namespace gb::tools
