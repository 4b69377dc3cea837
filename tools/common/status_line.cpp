#include "tools/common/status_line.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "tools/common/descriptor.hpp"

namespace gb::tools {
namespace {

constexpr std::chrono::seconds kQuietTime{1};
constexpr std::chrono::milliseconds kRedrawInterval{100};

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

bool is_background_job() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

}  // namespace

StatusLine::StatusLine(std::string prefix) : prefix_(std::move(prefix)), painter_([this] { keep_drawing(); }) {}

StatusLine::~StatusLine() {
  {
    const std::lock_guard lock(mutex_);
    is_closing_ = true;
    draw("");
  }
  closing_.notify_one();
  painter_.join();
}

void StatusLine::start() {
  const std::lock_guard lock(mutex_);
  started_ = Clock::now();
  text_ = "working";
}

void StatusLine::set_text(std::string text) {
  const std::lock_guard lock(mutex_);
  text_ = std::move(text);
}

void StatusLine::stop() {
  const std::lock_guard lock(mutex_);
  started_.reset();
  draw("");
}

void StatusLine::print_above(std::string_view lines) {
  const std::lock_guard lock(mutex_);
  draw("");
  write_all(STDERR_FILENO, lines);
}

void StatusLine::keep_drawing() {
  std::unique_lock lock(mutex_);
  while (!closing_.wait_for(lock, kRedrawInterval, [this] { return is_closing_; })) {
    if (!started_) continue;
    const auto elapsed = std::chrono::floor<std::chrono::seconds>(Clock::now() - *started_);
    if (elapsed >= kQuietTime && !is_background_job()) draw(prefix_ + std::to_string(elapsed.count()) + " s, " + text_);
  }
}

// Spaces and carriage returns work on every terminal, but only on a line that has not wrapped.
void StatusLine::draw(std::string line) {
  if (line.empty() && width_drawn_ == 0) return;
  const std::size_t room = terminal_width() - 1;
  const std::size_t width = std::min(line.size(), room);
  line.resize(std::min(std::max(width, width_drawn_), room), ' ');
  write_all(STDERR_FILENO, "\r" + line + (width == 0 ? "\r" : ""));
  width_drawn_ = width;
}

}  // namespace gb::tools
