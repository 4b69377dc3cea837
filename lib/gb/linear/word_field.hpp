// GF(p) for p below 2^64. Elements and sums are both residues in [0, p).
#pragma once

#include "gb/linear/vector_field.hpp"
#include "gb/poly/integer.hpp"

namespace gb::linear {

class WordField : public VectorField<WordModulus, std::uint64_t, std::uint64_t, WordMultiplier> {
 public:
  static constexpr std::size_t kBits = 64;

  WordField(std::uint64_t p, VectorPath path) : VectorField({p, 1 / static_cast<double>(p)}, kernels_for(path).word) {}

  [[nodiscard]] Integer characteristic() const { return Integer::from_word(modulus().p); }
  [[nodiscard]] Element from_integer(const Integer& a) const { return a.residue(modulus().p); }
  [[nodiscard]] static Integer to_integer(Element a) { return Integer::from_word(a); }
  Element random(Random& source) const { return source.below(modulus().p); }

  [[nodiscard]] Element negate(Element a) const { return a == 0 ? 0 : modulus().p - a; }
  [[nodiscard]] Element multiply(Element a, Element b) const {
    return static_cast<Element>(Unsigned128{a} * b % modulus().p);
  }
  [[nodiscard]] Element inverse(Element a) const { return inverse_modulo(to_integer(a), characteristic()).to_word(); }

  void add(Sum& sum, Element a) const { sum = sum >= modulus().p - a ? sum - (modulus().p - a) : sum + a; }
  void add_product(Sum& sum, Element a, Element b) const { add(sum, multiply(a, b)); }
  [[nodiscard]] static Element reduce(Sum sum) { return sum; }
};

}  // namespace gb::linear
