// The formats that gbtools knows of, and how users name them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace gb::formats {

enum class Format : std::uint8_t {
  text,
  json,
  yaml,
  msolve,
  singular,
  macaulay2,
  magma,
  sage,
  phcpack,
  symbolicdata,
  sympy,
  latex,
  csv,
  svg
};

enum class Direction : std::uint8_t { read, write };

std::string_view name_of(Format format);

// The format that --from or --to names. Throws InputError, listing the choices, unless it works in that direction.
Format format_named(std::string_view name, Direction direction);

// The format to write that the extension of a path asks for; nothing if the extension says nothing. Throws InputError
// if it asks for one that cannot be written.
std::optional<Format> format_of_path(std::string_view path);

// "text, json, yaml, msolve": those that work in that direction.
std::string format_names(Direction direction);

}  // namespace gb::formats
