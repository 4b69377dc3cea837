// Monomials packed into machine words, an exponent to a lane. The top bit of each lane stays clear, so that words add
// and subtract lane by lane, and a sum that sets one shows that the lanes must widen.
//
// The last variable has the highest lane of the first word. Among monomials of one degree, the smaller words are then
// the larger monomial in grevlex.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "gb/poly/monomial.hpp"

namespace gb::f4 {

using Word = std::uint64_t;

// Thrown when a product does not fit. Nothing is lost: the caller widens the lanes and tries again.
struct PackingOverflow {};

class Packing {
 public:
  // The fewest words that hold that exponent, with lanes as wide as they allow.
  Packing(std::size_t variables, Degree exponent);

  [[nodiscard]] Packing widened() const;
  [[nodiscard]] std::size_t variables() const { return variables_; }
  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] Word guard_bits() const { return guard_; }
  [[nodiscard]] Exponent largest_exponent() const { return (Exponent{1} << (bits_ - 1)) - 1; }

  // Requires that the exponents fit.
  void pack(MonomialView m, Word* packed) const;
  [[nodiscard]] Monomial to_monomial(const Word* packed) const;

  // Writes an exponent for each variable, and returns their sum.
  Degree unpack(const Word* packed, Exponent* exponents) const {
    const Word mask = largest_exponent();
    Degree total = 0;
    for (std::size_t left = variables_; left != 0; ++packed) {
      const std::size_t count = left < lanes_ ? left : lanes_;
      left -= count;
      Word word = *packed >> ((lanes_ - count) * bits_);
      for (std::size_t i = 0; i < count; ++i, word >>= bits_)
        total += exponents[left + i] = static_cast<Exponent>(word & mask);
    }
    return total;
  }

  // The guard bits of the lanes in which a is below b.
  [[nodiscard]] Word lanes_below(Word a, Word b) const { return ~((a | guard_) - b) & guard_; }

  [[nodiscard]] Word lane_maximum(Word a, Word b) const {
    const Word a_is_larger = lanes_below(b, a);
    const Word mask = a_is_larger - (a_is_larger >> (bits_ - 1));
    return (a & mask) | (b & ~mask);
  }

 private:
  std::size_t variables_;
  std::size_t words_;
  std::size_t lanes_;  // in a word
  std::size_t bits_;   // in a lane
  Word guard_ = 0;
};

}  // namespace gb::f4
