#include "formats/input/diagnostic.hpp"

namespace gb::formats {

std::string location_of(const Place& place) {
  return place.source + ":" + std::to_string(place.line) + ":" + std::to_string(place.column);
}

std::string error_report(const std::exception& error, std::string_view program) {
  const std::string cause = std::string(": error: ") + error.what();
  const auto* located = dynamic_cast<const Located*>(&error);
  if (located == nullptr) return std::string(program) + cause;
  const Place& place = located->place();
  return location_of(place) + cause + (place.excerpt.empty() ? "" : "\n" + place.excerpt);
}

}  // namespace gb::formats
