// How many solutions there are, in plain words.
#pragma once

#include <string>

#include "formats/solutions/report.hpp"

namespace gb::formats {

// A few whole lines.
std::string summary_of(const SolutionReport& report);

}  // namespace gb::formats
