// One line on a terminal, redrawn in place while a job lasts longer than a second. A thread of its own does the
// drawing, since a single step of a computation can take minutes.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>

namespace gb::tools {

class StatusLine {
 public:
  explicit StatusLine(std::string prefix);
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine();

  void start();
  void set_text(std::string text);
  // Erases the line, and draws nothing until the next start.
  void stop();
  // Writes whole lines where the status stood. It comes back below them.
  void print_above(std::string_view lines);

 private:
  using Clock = std::chrono::steady_clock;

  void keep_drawing();
  void draw(std::string line);

  std::string prefix_;
  std::mutex mutex_;
  std::condition_variable closing_;
  bool is_closing_ = false;
  std::optional<Clock::time_point> started_;
  std::string text_;
  std::size_t width_drawn_ = 0;
  std::thread painter_;  // last: it uses all the others
};

}  // namespace gb::tools
