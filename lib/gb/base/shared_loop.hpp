// A loop over independent tasks, which the threads and the followers of a context draw from one queue.
#pragma once

#include "gb/base/crew.hpp"

namespace gb {

struct SharedLoop {
  std::string_view stage;  // for the observer
  std::size_t count = 0;
  std::function<Digest()> key;
  // The errand for task k. It is never called beside `perform` for the same task.
  std::function<std::string(std::size_t k)> describe;
  // Once for each task, with what a follower made of its errand, if one has.
  std::function<void(std::size_t k, const std::optional<std::string>& result)> perform;
};

void run_shared(const SharedLoop& loop, const Context& context);

}  // namespace gb
