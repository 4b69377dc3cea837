#include "formats/solutions/writer.hpp"

#include "formats/solutions/as_record.hpp"
#include "formats/solutions/as_text.hpp"

namespace gb::formats {

void SolutionWriter::write(const SolutionReport& report, Format format, const Output& output) {
  if (format == Format::text) return write_solutions_as_text(report, output);
  if (format == Format::csv) return sheet_.write(report, output.sink);
  write_record(record_of(report, output.context), report.ring, format, output);
}

}  // namespace gb::formats
