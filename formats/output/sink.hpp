// Where a writer puts its bytes.
#pragma once

#include <functional>
#include <string_view>

#include "gb/base/context.hpp"

namespace gb::formats {

// Takes the output in pieces, most of them large, always on the calling thread. It throws if it fails.
using ByteSink = std::function<void(std::string_view bytes)>;

struct Output {
  const ByteSink& sink;
  const Context& context;
  std::size_t job = 1;  // the position of its input in the stream, from 1
};

}  // namespace gb::formats
