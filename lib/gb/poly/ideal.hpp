// An ideal as it passes between computations: generators, and what is known about them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "gb/poly/polynomial_list.hpp"

namespace gb {

enum class Certainty : std::uint8_t { probable, proved };

// An answer is only as certain as the least certain thing that it rests on.
constexpr Certainty weakest(Certainty a, Certainty b) { return std::min(a, b); }

enum class BasisKind : std::uint8_t {
  reduced,    // the reduced Gröbner basis, each element up to a constant factor
  minimal,    // a Gröbner basis in which no leading monomial divides another
  truncated,  // stopped at a degree: not known to be a Gröbner basis
};

struct BasisClaim {
  BasisKind kind = BasisKind::reduced;
  Degree max_degree = 0;  // of a truncated basis
  friend bool operator==(const BasisClaim&, const BasisClaim&) = default;
};

struct Ideal {
  Ring ring;
  PolynomialList generators;
  // Present on a computed result. Generators that a person wrote down are exact, and have none.
  std::optional<Certainty> certainty = std::nullopt;
  // Present if the generators are known to be a basis in the order of the ring, by ascending leading monomial.
  std::optional<BasisClaim> basis = std::nullopt;

  [[nodiscard]] bool is_groebner_basis() const { return basis && basis->kind != BasisKind::truncated; }
  // The certainty of a result about this ideal, given that of the computation.
  [[nodiscard]] Certainty passed_on(Certainty own) const { return weakest(own, certainty.value_or(Certainty::proved)); }
};

}  // namespace gb
