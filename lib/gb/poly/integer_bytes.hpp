// Integers and polynomials as bytes, for messages between the processes of one run. The readers throw MalformedBytes.
#pragma once

#include "gb/base/bytes.hpp"
#include "gb/poly/polynomial_list.hpp"

namespace gb {

void append_integer(std::string& bytes, const Integer& value);
Integer read_integer(ByteCursor& cursor);

void append_integers(std::string& bytes, std::span<const Integer> values);
std::vector<Integer> read_integers(ByteCursor& cursor);

void append_polynomials(std::string& bytes, const PolynomialList& list);
PolynomialList read_polynomials(ByteCursor& cursor);

}  // namespace gb
