// Text that may grow to gigabytes. A std::string would copy it at each doubling, which takes longer than parsing it;
// realloc moves a large block by remapping its pages.
#pragma once

#include <cstdlib>
#include <memory>
#include <string_view>

namespace gb::formats {

class TextBuffer {
 public:
  [[nodiscard]] std::string_view view() const { return {data_.get(), size_}; }
  [[nodiscard]] std::size_t size() const { return size_; }
  char operator[](std::size_t offset) const { return data_.get()[offset]; }

  void append(std::string_view text);
  void remove_prefix(std::size_t size);

 private:
  struct Free {
    void operator()(char* data) const { std::free(data); }  // NOLINT(*-no-malloc)
  };

  std::unique_ptr<char, Free> data_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace gb::formats
