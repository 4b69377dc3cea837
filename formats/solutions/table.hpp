// Solutions laid out to be read, with numbers aligned on the decimal point. The layout depends on the solutions alone,
// never on the terminal: a row for each if those are short enough, and otherwise a paragraph for each.
#pragma once

#include <span>

#include "formats/output/sink_buffer.hpp"
#include "gb/poly/ring.hpp"
#include "gb/solve/points.hpp"

namespace gb::formats {

// Starts with an empty line, unless there is no coordinate to show.
void write_table(const Ring& ring, std::span<const solve::Point> points, SinkBuffer& out);

}  // namespace gb::formats
