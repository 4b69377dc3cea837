#include "tools/system/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "tools/system/descriptor.hpp"

namespace gb::tools {
namespace {

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

bool is_background_job() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

}  // namespace

Console::Console(const std::string& tool_name, bool is_quiet)
    : prefix_(tool_name + ": "), shows_progress_(!is_quiet && isatty(STDERR_FILENO) != 0) {}

void Console::print_line(std::string_view line) {
  erase_progress();
  write_all(STDERR_FILENO, std::string(line) + "\n");
}

void Console::show_progress(Seconds elapsed, const std::string& text) {
  const auto whole = std::chrono::floor<std::chrono::seconds>(elapsed).count();
  if (shows_progress_ && whole >= 1 && !is_background_job()) draw(prefix_ + std::to_string(whole) + " s, " + text);
}

// Spaces and carriage returns work on every terminal, but only on a line that has not wrapped.
void Console::draw(std::string line) {
  if (line.empty() && width_drawn_ == 0) return;
  const std::size_t room = terminal_width() - 1;
  const std::size_t width = std::min(line.size(), room);
  line.resize(std::min(std::max(width, width_drawn_), room), ' ');
  write_all(STDERR_FILENO, "\r" + line + (width == 0 ? "\r" : ""));
  width_drawn_ = width;
}

}  // namespace gb::tools
