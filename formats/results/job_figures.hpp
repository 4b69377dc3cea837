// What one job cost, as the line of JSON that --stats appends.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "formats/input/diagnostic.hpp"

namespace gb::formats {

struct ListSize {
  std::size_t bytes = 0;
  std::size_t polynomials = 0;
  std::size_t terms = 0;
};

// Plain data, so that it can lie in memory that processes share.
struct JobFigures {
  double seconds = 0;
  double cpu_seconds = 0;
  std::size_t peak_memory = 0;
  unsigned threads = 1;
  std::size_t variables = 0;
  ListSize input;
  ListSize output;
  std::uint64_t degree = 0;
  std::size_t matrix_rows = 0;
  std::size_t matrix_columns = 0;
  std::size_t primes = 0;
};

struct JobIdentity {
  std::string_view tool;
  const Place* place = nullptr;  // null if the job has no input
  std::string_view name = {};
};

std::string stats_line(const JobIdentity& job, std::uint8_t exit_code, const JobFigures& figures);

}  // namespace gb::formats
