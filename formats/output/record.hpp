// The members of a result in JSON and YAML, spelt once for both. Only the lists of polynomials, which may be huge, are
// left to the writer of each format.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "formats/named_ideal.hpp"
#include "formats/output/polynomial_printer.hpp"

namespace gb::formats {

inline constexpr std::string_view kFormatVersion = "gb/1";

enum class Dialect : std::uint8_t { json, yaml };

// Both as they are written.
struct Member {
  std::string key;
  std::string value;
};

struct Record {
  std::vector<Member> before;  // the polynomials, in JSON
  std::vector<Member> after;
};

Record record_of(const NamedIdeal& named, Dialect dialect);

}  // namespace gb::formats
