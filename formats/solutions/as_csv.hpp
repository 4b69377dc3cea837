// Solutions for spreadsheets and plots. A whole stream is one table under one header, quoted as RFC 4180 says: a row
// for each solution or, if none is to be listed, a row of counts for each system.
#pragma once

#include <string>
#include <vector>

#include "formats/solutions/report.hpp"
#include "formats/writer.hpp"

namespace gb::formats {

class SolutionSheet {
 public:
  // Throws InputError, before writing anything, for infinitely many solutions and for columns unlike the header's.
  void write(const SolutionReport& report, const ByteSink& sink);

 private:
  std::vector<std::string> header_;  // empty until it is written
  std::size_t systems_ = 0;
};

}  // namespace gb::formats
