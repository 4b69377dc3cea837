// Rabinowitsch's trick: a new variable y with y f = 1 keeps exactly the solutions where f is not zero, each with its
// multiplicity.
#pragma once

#include <span>

#include "gb/poly/ideal.hpp"

namespace gb {

// In grevlex, with a nameless variable for each polynomial after those of the ring.
Ideal with_inverses(const Ideal& ideal, std::span<const Polynomial> polynomials);

}  // namespace gb
