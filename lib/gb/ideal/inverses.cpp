#include "gb/ideal/inverses.hpp"

namespace gb {

Ideal with_inverses(const Ideal& ideal, std::span<const Polynomial> polynomials) {
  Ring ring = ideal.ring;
  ring.variables.resize(ring.variables.size() + polynomials.size());
  ring = ring.in_grevlex();
  Ideal extended{ring, sorted_for(ring, ideal.generators), ideal.certainty};
  auto inverse = static_cast<Variable>(ideal.ring.variables.size());
  for (const Polynomial& f : polynomials) {
    extended.generators.push_back(
        subtract(ring, multiply(ring, polynomial_of(ring, f.terms), Term{{1}, {{inverse++, 1}}}), constant({1})));
  }
  return extended;
}

}  // namespace gb
