// Gathers small pieces of output, since each call of a sink may be a system call. Large pieces pass straight through.
#pragma once

#include <string>
#include <string_view>

#include "formats/output/sink.hpp"

namespace gb::formats {

class SinkBuffer {
 public:
  // The sink must outlive the buffer.
  explicit SinkBuffer(const ByteSink& sink) : sink_(sink) {}

  SinkBuffer& operator<<(std::string_view bytes) {
    if (pending_.size() + bytes.size() > kCapacity) flush();
    if (bytes.size() > kCapacity) {
      sink_(bytes);
    } else {
      pending_ += bytes;
    }
    return *this;
  }

  [[nodiscard]] ByteSink sink() {
    return [this](std::string_view bytes) { *this << bytes; };
  }

  // The destructor does not call this, since it may throw.
  void flush() {
    if (!pending_.empty()) sink_(pending_);
    pending_.clear();
  }

 private:
  static constexpr std::size_t kCapacity = 1 << 16;

  const ByteSink& sink_;
  std::string pending_;
};

}  // namespace gb::formats
