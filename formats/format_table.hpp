// The one table of formats. To add a format, give it a row.
#pragma once

#include "formats/document/statement.hpp"
#include "formats/format.hpp"
#include "formats/output/sink.hpp"

namespace gb::formats {

struct FormatRow {
  Format format;
  std::string_view name;
  std::string_view extensions;  // each followed by a space
  bool (*recognizes)(std::string_view document);
  Statement (*read)(const Snippet& document);                    // null if the format is not read
  void (*write)(const NamedIdeal& named, const Output& output);  // null if it is not written
};

const FormatRow& row_of(Format format);
// The first row that recognises the document. That of text is last, and recognises anything.
const FormatRow& detect_format(std::string_view document);

}  // namespace gb::formats
