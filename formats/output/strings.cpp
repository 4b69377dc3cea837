#include "formats/output/strings.hpp"

#include "formats/input/characters.hpp"

namespace gb::formats {
namespace {

// YAML forbids these or takes them for line ends.
bool needs_escape(char32_t code) {
  return code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 || code == 0xFEFF ||
         code == 0xFFFE || code == 0xFFFF;
}

}  // namespace

std::string in_quotes(std::string_view text) {
  std::string result = "\"";
  for (std::string_view rest = text; !rest.empty();) {
    Character c = first_character(rest);
    if (c.size == 0) c = {0xFFFD, 1};
    rest.remove_prefix(c.size);
    if (needs_escape(c.code)) {
      result += "\\u" + hexadecimal(c.code, 4);
    } else {
      if (c.code == '"' || c.code == '\\') result += '\\';
      append_utf8(c.code, result);
    }
  }
  return result + '"';
}

std::string joined(std::span<const std::string> parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
  return text;
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace gb::formats
