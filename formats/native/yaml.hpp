// YAML: one document for each ideal, with the keys of JSON.
#pragma once

#include "formats/document/statement.hpp"
#include "formats/output/sink.hpp"

namespace gb::formats {

bool is_yaml(std::string_view document);
Statement read_yaml(const Snippet& document);
void write_yaml(const NamedIdeal& named, const Output& output);

}  // namespace gb::formats
