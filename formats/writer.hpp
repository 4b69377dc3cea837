// Writes ideals in canonical form. Each result is written as if it were alone: a Joiner makes streams.
#pragma once

#include <functional>

#include "formats/document/named_ideal.hpp"
#include "formats/format.hpp"
#include "formats/output/sink.hpp"

namespace gb::formats {

using ResultWriter = std::function<void(Format format, const Output& output)>;

// Writes the polynomials in the scale that they have. If the format cannot hold the ideal, throws InputError before
// writing anything.
void write_ideal(const NamedIdeal& named, Format format, const Output& output);

}  // namespace gb::formats
