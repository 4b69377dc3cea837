#include "gb/f4/packing.hpp"

#include <algorithm>
#include <bit>

namespace gb::f4 {

Packing::Packing(std::size_t variables, Degree exponent) : variables_(variables) {
  const std::size_t needed = std::bit_width(std::clamp<Degree>(exponent, 1, kMaxDegree)) + 1;
  const std::size_t most_lanes = 64 / needed;
  words_ = std::max<std::size_t>(1, (variables + most_lanes - 1) / most_lanes);
  lanes_ = std::max<std::size_t>(2, (variables + words_ - 1) / words_);
  bits_ = 64 / lanes_;
  for (std::size_t lane = 1; lane <= lanes_; ++lane) guard_ |= Word{1} << (lane * bits_ - 1);
}

Packing Packing::widened() const {
  if (largest_exponent() == kMaxDegree) throw_degree_limit();
  return {variables_, Degree{largest_exponent()} + 1};
}

void Packing::pack(MonomialView m, Word* packed) const {
  std::fill_n(packed, words_, 0);
  for (const Power power : m) {
    const std::size_t place = variables_ - 1 - power.variable;
    packed[place / lanes_] |= Word{power.exponent} << ((lanes_ - 1 - place % lanes_) * bits_);
  }
}

Monomial Packing::to_monomial(const Word* packed) const {
  Monomial m;
  for (std::size_t w = words_; w-- != 0;) {
    for (Word word = packed[w]; word != 0;) {
      const std::size_t lane = std::countr_zero(word) / bits_;
      const Word exponent = (word >> (lane * bits_)) & largest_exponent();
      m.push_back({static_cast<Variable>(variables_ + lane - (w + 1) * lanes_), static_cast<Exponent>(exponent)});
      word ^= exponent << (lane * bits_);
    }
  }
  return m;
}

}  // namespace gb::f4
