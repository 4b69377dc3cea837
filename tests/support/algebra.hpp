// Ideals for tests of the library: written as text, or drawn at random.
#pragma once

#include <string>
#include <vector>

#include "gb/base/hash.hpp"
#include "gb/families/families.hpp"
#include "gb/poly/ideal.hpp"

namespace gb::test {

// In the text format.
Ideal ideal_of(const std::string& text);
// In the given ring.
PolynomialList polynomials_of(const Ring& ring, const std::string& text);
// Each polynomial in canonical form.
std::vector<std::string> lines_of(const Ring& ring, const PolynomialList& list);
// The same, after making the generators monic.
std::vector<std::string> monic_lines_of(Ideal ideal);

Field field_of(const std::string& characteristic);
// QQ, tiny primes, and the primes on either side of each change of arithmetic.
std::vector<Field> fields_of_every_kind();
std::vector<MonomialOrder> orders_of_every_kind(std::size_t variables);

Ring ring_of(const Field& field, std::size_t variables);
Ideal standard_ideal(Family family, const Field& field, std::size_t variables);
Polynomial random_polynomial(const Ring& ring, std::size_t terms, Degree degree, Random& random);
// Small enough for Buchberger's algorithm in any order.
Ideal random_ideal(const Ring& ring, Random& random);

}  // namespace gb::test
