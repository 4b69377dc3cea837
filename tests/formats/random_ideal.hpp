// Ideals that vary in everything that a file can hold.
#pragma once

#include "formats/document/named_ideal.hpp"
#include "gb/base/hash.hpp"

namespace gb::formats {

NamedIdeal random_named_ideal(Random& random, std::size_t max_terms);

}  // namespace gb::formats
