#include "formats/input/byte_source.hpp"

namespace gb::formats {

ByteSource bytes_of(std::string text) {
  return [text = std::move(text), done = std::size_t{0}](std::span<char> buffer) mutable {
    const std::size_t count = text.copy(buffer.data(), buffer.size(), done);
    done += count;
    return count;
  };
}

std::string all_bytes(const ByteSource& bytes) {
  std::string text;
  std::string buffer(std::size_t{1} << 16, '\0');
  while (const std::size_t count = bytes(buffer)) text.append(buffer, 0, count);
  return text;
}

}  // namespace gb::formats
