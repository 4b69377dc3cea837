// Picks the field type for a prime.
#pragma once

#include "gb/linear/big_field.hpp"
#include "gb/linear/small_field.hpp"
#include "gb/linear/word_field.hpp"

namespace gb::linear {

template <class Visitor>
auto with_field(const Integer& p, VectorPath path, Visitor visitor) {
  if (p.bits() <= SmallField::kBits) return visitor(SmallField(p.to_word(), path));
  if (p.bits() <= WordField::kBits) return visitor(WordField(p.to_word(), path));
  return visitor(BigField(p));
}

}  // namespace gb::linear
