#include "formats/input/source.hpp"

#include <algorithm>

#include "formats/input/characters.hpp"

namespace gb::formats {
namespace {

std::string excerpt(std::string_view line, std::size_t offset) {
  constexpr std::size_t kReach = 70;
  std::size_t begin = offset > kReach ? offset - kReach : 0;
  std::size_t end = std::min(line.size(), offset + kReach);
  while (begin < offset && is_continuation_byte(line[begin])) ++begin;
  while (end < line.size() && is_continuation_byte(line[end])) ++end;
  std::string shown = begin > 0 ? "..." : "";
  std::string margin(shown.size(), ' ');
  for (std::size_t i = begin; i < end; ++i) {
    const char c = line[i];
    shown += is_ascii(c) && (c < ' ' || c == '\x7f') && c != '\t' ? '?' : c;
    if (i < offset && !is_continuation_byte(c)) margin += c == '\t' ? '\t' : ' ';
  }
  return shown + (end < line.size() ? "...\n" : "\n") + margin + "^";
}

}  // namespace

Place Source::place_of(const char* at) const {
  const std::string_view before = text.substr(0, at - text.data());
  const std::size_t line_start = before.rfind('\n') + 1;
  const std::string_view lead = before.substr(line_start);
  // Of a long line, look no further than the excerpt shows.
  std::string_view rest = text.substr(line_start, lead.size() + 100);
  const std::string_view line = take_line(rest);
  return {std::string(name), first_line + std::ranges::count(before, '\n'),
          1 + lead.size() - std::ranges::count_if(lead, is_continuation_byte),
          line.empty() ? "" : excerpt(line, lead.size())};
}

}  // namespace gb::formats
