#include "formats/results/job_figures.hpp"

#include "formats/document/record.hpp"

namespace gb::formats {

std::string stats_line(const JobIdentity& job, std::uint8_t exit_code, const JobFigures& figures) {
  Record record{
      {"format", string_value(kFormatVersion)}, {"kind", string_value("stats")}, {"tool", string_value(job.tool)}};
  const auto add = [&](const char* key, std::uint64_t count) { record.push_back({key, count_value(count)}); };
  if (job.place != nullptr) {
    record.push_back({"source", string_value(job.place->source)});
    add("line", job.place->line);
  }
  if (!job.name.empty()) record.push_back({"name", string_value(job.name)});
  add("exit_code", exit_code);
  record.push_back({"seconds", {std::to_string(figures.seconds)}});
  record.push_back({"cpu_seconds", {std::to_string(figures.cpu_seconds)}});
  add("peak_memory_bytes", figures.peak_memory);
  add("threads", figures.threads);
  add("variables", figures.variables);
  add("input_bytes", figures.input.bytes);
  add("input_polys", figures.input.polynomials);
  add("input_terms", figures.input.terms);
  add("output_bytes", figures.output.bytes);
  add("output_polys", figures.output.polynomials);
  add("output_terms", figures.output.terms);
  add("f4_degree", figures.degree);
  add("matrix_rows", figures.matrix_rows);
  add("matrix_columns", figures.matrix_columns);
  add("primes", figures.primes);
  std::string line;
  const Ring unused{Field::rationals(), {}, MonomialOrder::basic(BasicOrder::grevlex, 0)};
  write_record(record, unused, Format::json, {[&](std::string_view bytes) { line += bytes; }, {}});
  return line;
}

}  // namespace gb::formats
