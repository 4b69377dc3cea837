// A process that does one job after another, as the scheduler sees it, on this host or another.
#pragma once

#include <functional>
#include <optional>

#include "tools/jobs/job.hpp"
#include "tools/system/usage.hpp"

namespace gb::tools {

class Worker {
 public:
  // Stops the job, if it is at one.
  virtual ~Worker() = default;

  // Requires that its last job has ended, and that it takes more.
  virtual void assign(const Assignment& job) = 0;
  [[nodiscard]] virtual bool takes_more() const = 0;

  // It is ready for reading when receive() has something to do.
  [[nodiscard]] virtual int descriptor() const = 0;
  // Hands out the output that has arrived, and returns the ending if that has.
  virtual std::optional<Ending> receive(const std::function<void(const Frame&)>& take) = 0;

  [[nodiscard]] virtual Seconds elapsed() const = 0;
  [[nodiscard]] virtual std::string progress() const = 0;
};

}  // namespace gb::tools
