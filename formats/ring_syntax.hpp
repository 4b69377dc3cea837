// Parses what a document or an option says about a ring. Every error has a place.
#pragma once

#include <span>

#include "formats/input/source.hpp"
#include "formats/ring_spec.hpp"

namespace gb::formats {

Field parse_field(const Snippet& snippet);
// Each snippet has names between commas or spaces.
std::vector<std::string> parse_variables(std::span<const Snippet> snippets);
OrderSpec parse_order(const Snippet& snippet);

}  // namespace gb::formats
