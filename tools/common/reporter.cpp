#include "tools/common/reporter.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "formats/output/strings.hpp"
#include "tools/common/descriptor.hpp"

namespace gb::tools {
namespace {

using formats::counted;

std::string describe(const MatrixProgress& progress) {
  return "degree " + std::to_string(progress.degree) + ", matrix " + std::to_string(progress.rows) + " x " +
         std::to_string(progress.columns) + ", " + counted(progress.pairs_left, "pair") + " left";
}

std::string describe(const LiftProgress& progress) {
  return counted(progress.primes_used, "prime") + " used, " + std::to_string(progress.polynomials_done) + " of " +
         counted(progress.polynomials, "polynomial") + " lifted";
}

std::string in_seconds(std::chrono::duration<double> time) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%9.3f s  ", time.count());
  return text.data();
}

}  // namespace

Reporter::Reporter(const std::string& tool_name, const Settings& settings)
    : prefix_(tool_name + ": "), is_verbose_(settings.verbose) {
  if (!settings.quiet && isatty(STDERR_FILENO) != 0) status_.emplace(prefix_);
}

void Reporter::print_line(const std::string& line) {
  if (status_) {
    status_->print_above(line + "\n");
  } else {
    write_all(STDERR_FILENO, line + "\n");
  }
}

void Reporter::note(std::string_view sentence) { print_line(prefix_ + std::string(sentence)); }

void Reporter::begin_job() {
  if (status_) status_->start();
}

void Reporter::end_progress() {
  if (status_) status_->stop();
}

void Reporter::end_job() {
  end_progress();
  if (is_verbose_) {
    if (lift_) note(describe(*lift_));
    for (const Phase& phase : phases_) note(in_seconds(phase.time) + phase.name);
  }
  lift_.reset();
  phases_.clear();
}

void Reporter::on_matrix(const MatrixProgress& progress) {
  const std::string text = describe(progress);
  if (is_verbose_) note(text + ", " + counted(progress.basis_size, "polynomial"));
  if (status_) status_->set_text(lift_ ? text + ", " + counted(lift_->primes_used, "prime") + " used" : text);
}

void Reporter::on_lift(const LiftProgress& progress) {
  lift_ = progress;
  if (status_) status_->set_text(describe(progress));
}

void Reporter::on_stage(std::string_view what, std::size_t done, std::size_t total) {
  if (!status_) return;
  std::string text(what);
  if (done != 0 || total != 0) text += ", " + std::to_string(done);
  if (total != 0) text += " of " + std::to_string(total);
  status_->set_text(std::move(text));
}

void Reporter::on_decision(std::string_view sentence) {
  if (is_verbose_) note(sentence);
}

void Reporter::on_phase_end(std::string_view phase, std::chrono::nanoseconds time) {
  const auto known = std::find_if(phases_.begin(), phases_.end(), [&](const Phase& p) { return p.name == phase; });
  (known != phases_.end() ? *known : phases_.emplace_back(Phase{std::string(phase)})).time += time;
}

}  // namespace gb::tools
