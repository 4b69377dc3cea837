// How a tool ends. Of several outcomes, the largest code is the one that counts.
#pragma once

#include <cstdint>

namespace gb::tools {

enum class ExitCode : std::uint8_t {
  done = 0,       // or the answer is yes
  no = 1,         // a result like any other
  bad_input = 2,  // or bad usage, or a file that cannot be read or written
  limit = 3,
  internal = 4,
};

constexpr bool is_failure(ExitCode code) { return code > ExitCode::no; }

}  // namespace gb::tools
