#include "formats/writer.hpp"

#include "formats/expression/lexer.hpp"
#include "formats/format_table.hpp"
#include "formats/input/characters.hpp"

namespace gb::formats {

void IdealWriter::write(const NamedIdeal& named) {
  const FormatRow& format = row_of(format_named(name_of(format_), ideal_formats(Direction::write)));
  // The writers rely on this: such names read back, and need no escapes.
  for (const std::string& name : named.ideal.ring.variables) {
    if (name.empty() || name_size(name) != name.size() || name != canonical_name(name)) {
      throw InputError(cited(name) + " cannot be written as the name of a variable");
    }
  }
  write_result([&](Format /*format*/, const Output& output) { format.write(named, output); });
}

void IdealWriter::write_result(const ResultWriter& write) {
  write(format_, {sink_, context_, is_first_});
  is_first_ = false;
}

}  // namespace gb::formats
