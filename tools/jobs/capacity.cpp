#include "tools/jobs/capacity.hpp"

#include <algorithm>

namespace gb::tools {

Share Capacity::take(std::size_t jobs) {
  const std::size_t due = 1 + (free() - 1) / jobs;
  const auto roomiest = std::ranges::max_element(free_);
  Share share{static_cast<Host>(roomiest - free_.begin()),
              static_cast<unsigned>(std::min<std::size_t>(due, *roomiest))};
  *roomiest -= share.threads;
  std::size_t taken = share.threads;
  for (std::size_t host = 0; host < free_.size() && taken + threads_of_each_ <= due; ++host) {
    if (free_[host] != threads_of_each_) continue;
    share.followers.push_back(static_cast<Host>(host));
    taken += std::exchange(free_[host], 0);
  }
  busy_ += taken;
  return share;
}

void Capacity::give_back(const Share& share) {
  free_[static_cast<std::size_t>(share.host)] += share.threads;
  for (const Host host : share.followers) free_[static_cast<std::size_t>(host)] = threads_of_each_;
  busy_ -= share.threads + share.followers.size() * threads_of_each_;
}

}  // namespace gb::tools
