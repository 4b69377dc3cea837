// The Hilbert series of a monomial ideal, as its numerator over (1 - t)^n.
#pragma once

#include <map>

#include "gb/f4/divisor_index.hpp"
#include "gb/poly/integer.hpp"

namespace gb {

// Coefficients by degree; none is zero.
using SparseSeries = std::map<Degree, Integer>;

// Of the quotient by the monomials added so far.
class HilbertNumerator {
 public:
  HilbertNumerator(std::size_t variables, VectorPath path) : generators_(variables, path) {}

  void add(MonomialView m);
  [[nodiscard]] std::size_t generators() const { return generators_.size(); }
  [[nodiscard]] const SparseSeries& series() const { return series_; }
  [[nodiscard]] Integer coefficient(Degree degree) const;

 private:
  f4::DivisorIndex generators_;
  SparseSeries series_{{0, 1}};
};

}  // namespace gb
