// The real roots of a square-free integer polynomial, by bisection with Descartes' rule of signs.
//
// An interval carries the polynomial moved to [0, 1], cut down to the bits and the degree that matter there, and a
// bound on the sum of the errors of its coefficients; halving the interval does not raise that sum. An interval is
// dropped if all Bernstein coefficients exceed the error with one sign. It is finished if the polynomial is so nearly
// linear that it is monotone and Newton's method converges: then the exact signs at its ends tell whether it holds a
// root.
#pragma once

#include "gb/solve/roots/root.hpp"

namespace gb::solve::roots {

std::vector<Root> real_roots(const Univariate& f, unsigned threads);

}  // namespace gb::solve::roots
