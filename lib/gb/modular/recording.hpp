// A computation modulo one prime, kept as a chain of stages that other primes can run on bare residues.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "gb/f4/trace.hpp"
#include "gb/poly/residues.hpp"

namespace gb::modular {

// Gives nothing if the prime behaves otherwise than the one that was recorded. Several threads call it at once.
using Stage = std::function<std::optional<Residues>(std::uint32_t prime, const Residues& input, const Context&)>;

class Recording {
 public:
  void add(Stage stage) { stages_.push_back(std::move(stage)); }
  void add(const Recording& other) { stages_.insert(stages_.end(), other.stages_.begin(), other.stages_.end()); }

  [[nodiscard]] std::optional<Residues> replay(std::uint32_t prime, Residues input, const Context& context) const;

 private:
  std::vector<Stage> stages_;
};

// Adds a stage that replays a trace, and returns the trace, for a run of F4 to fill. Null if the recording is.
f4::Trace* add_trace(Recording* recording);

// Applies a change that may move, rename and drop terms but leaves coefficients alone, and records it.
PolynomialList rearranged(PolynomialList list, const std::function<PolynomialList(PolynomialList)>& change,
                          Recording* recording);

// Applies a computation that keeps no trace, and records it: other primes repeat it in full. It is kept, so it must own
// what it uses.
using Recomputation = std::function<PolynomialList(const PolynomialList&, const Field&, const Context&)>;
PolynomialList recomputed(const PolynomialList& list, const Field& field, const Recomputation& computation,
                          Recording* recording, const Context& context);

}  // namespace gb::modular
