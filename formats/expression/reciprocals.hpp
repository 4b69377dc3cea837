// Lets the parser of polynomials read rational functions: the reciprocal of each divisor counts as one more variable,
// and these are cleared at the end.
#pragma once

#include <optional>
#include <vector>

#include "formats/expression/expander.hpp"

namespace gb::formats {

// Neither part has a reciprocal, and the denominator is not zero. They may have a common factor.
struct Fraction {
  Product numerator;
  Product denominator;
};

class Reciprocals {
 public:
  // The expander must outlive this. The variables from `first_free` on stand for reciprocals.
  Reciprocals(Expander& expander, Variable first_free) : expander_(expander), first_free_(first_free) {}

  // Nothing if the divisor is the zero function.
  std::optional<Product> of(Product divisor);
  Fraction clear(Product value);

 private:
  Variable variable_for(Product divisor);
  Product without(Variable reciprocal, Exponent highest, const Sum& terms);

  Expander& expander_;
  Variable first_free_;
  std::vector<Product> divisors_;  // each a variable or a sum, with no reciprocal
};

}  // namespace gb::formats
