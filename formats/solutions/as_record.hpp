// Solutions for programs: the kind `solutions` of JSON and YAML.
#pragma once

#include "formats/document/record.hpp"
#include "formats/solutions/report.hpp"

namespace gb::formats {

Record record_of(const SolutionReport& report, const Context& context);

}  // namespace gb::formats
