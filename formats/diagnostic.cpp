#include "formats/diagnostic.hpp"

namespace gb::formats {

std::string error_report(const std::exception& error, std::string_view program) {
  const std::string cause = std::string(": error: ") + error.what();
  const auto* located = dynamic_cast<const Located*>(&error);
  if (located == nullptr) return std::string(program) + cause;
  const Place& place = located->place();
  return place.source + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) + cause +
         (place.excerpt.empty() ? "" : "\n" + place.excerpt);
}

}  // namespace gb::formats
