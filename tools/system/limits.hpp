// --timeout and --max-memory. GMP and FLINT cannot be interrupted, so a process watches itself from a timer signal, and
// ends when it passes a limit.
#pragma once

#include <atomic>
#include <cstddef>
#include <optional>
#include <string>

#include "tools/system/usage.hpp"

namespace gb::tools {

template <class Amount>
struct Limit {
  Amount amount;
  std::string complaint;  // the cause of the error, once it is passed
};

struct Limits {
  std::optional<Limit<Seconds>> time;
  std::optional<Limit<std::size_t>> memory;  // in bytes

  [[nodiscard]] bool any() const { return time || memory; }
};

// These throw InputError.
Limit<Seconds> parse_time_limit(const std::string& text);
Limit<std::size_t> parse_memory_limit(const std::string& text);

// One at a time in a process. The limits must outlive it.
class Watch {
 public:
  // Memory counts as far as the peak of the process lies above `base`.
  Watch(const Limits& limits, std::size_t base);
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  // As the timer does, so that the verdict on memory does not depend on when it last looked.
  void check_memory() const;

  // While one of these lives, the clock stands still: waiting for another stage of a pipeline is no part of a job.
  class Pause {
   public:
    explicit Pause(Watch& watch);
    Pause(const Pause&) = delete;
    Pause& operator=(const Pause&) = delete;
    ~Pause();

   private:
    Watch& watch_;
    Seconds left_;
  };

 private:
  static void on_tick(int signal_number);

  const Limits& limits_;
  std::size_t base_;
  std::atomic<Seconds> deadline_;
};

}  // namespace gb::tools
