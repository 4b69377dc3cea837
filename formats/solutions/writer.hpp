// Writes the solutions of a stream of systems.
#pragma once

#include "formats/solutions/as_csv.hpp"

namespace gb::formats {

class SolutionWriter {
 public:
  static Formats formats() { return {Format::text, Format::json, Format::yaml, Format::csv}; }

  // Requires one of those formats. If it cannot hold the solutions, throws InputError before writing anything.
  void write(const SolutionReport& report, Format format, const Output& output);

 private:
  SolutionSheet sheet_;
};

}  // namespace gb::formats
