#include "tools/system/cores.hpp"

#include <sched.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>
#include <thread>

namespace gb::tools {
namespace {

namespace fs = std::filesystem;

// No quota is spelled "max" in version 2 of control groups, and -1 in version 1.
std::optional<unsigned> quota_of_group(const fs::path& group) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (std::ifstream version2(group / "cpu.max"); version2) {
    version2 >> quota >> period;
  } else {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<unsigned>((quota + period - 1) / period);
}

unsigned cores_in_affinity_mask() {
#ifdef __linux__
  cpu_set_t mask;
  if (sched_getaffinity(0, sizeof mask, &mask) == 0) return static_cast<unsigned>(CPU_COUNT(&mask));
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

}  // namespace

std::optional<unsigned> core_quota(const fs::path& root) {
  std::optional<unsigned> tightest;
  std::ifstream memberships(root / "proc/self/cgroup");
  std::string number;
  std::string controllers;
  std::string group;
  while (getline(memberships, number, ':') && getline(memberships, controllers, ':') && getline(memberships, group)) {
    if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos) continue;
    const fs::path mount = root / "sys/fs/cgroup" / controllers;
    for (fs::path ancestor = fs::path(group).relative_path();; ancestor = ancestor.parent_path()) {
      const std::optional<unsigned> quota = quota_of_group(mount / ancestor);
      if (quota && (!tightest || *quota < *tightest)) tightest = quota;
      if (ancestor.empty()) break;
    }
  }
  return tightest;
}

unsigned usable_cores() {
  const unsigned cores = cores_in_affinity_mask();
  return std::min(cores, core_quota("/").value_or(cores));
}

}  // namespace gb::tools
