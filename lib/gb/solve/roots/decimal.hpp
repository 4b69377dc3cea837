// Decimal digits that depend on the true value alone, not on the ball that happens to enclose it.
//
// Both parts of a number are rounded to the unit of the last digit of the larger. Every threshold, such as the half at
// which rounding goes up, is moved by a tiny transcendental amount. No algebraic number lies on it, so a ball that is
// narrow enough always decides, and all balls decide alike.
#pragma once

#include <compare>
#include <optional>

#include "gb/solve/points.hpp"
#include "gb/solve/roots/ball.hpp"

namespace gb::solve::roots {

// Enough, as a rule, to round to that many digits.
Bits accuracy_for(std::size_t digits);

// Nothing if the ball is too wide. The radius is the unit of the last digit, or a tenth of it.
std::optional<Approximation> rounded(const ComplexBall& z, std::size_t digits);
// The radius is 0 if the digits are all there is.
Approximation rounded(const Quadratic& x, std::size_t digits);

ComplexBall enclosure_of(const Quadratic& x, Bits accuracy);
// A box that covers the disc.
ComplexBall enclosure_of(const Approximation& x);

std::strong_ordering compare(const Decimal& a, const Decimal& b);

}  // namespace gb::solve::roots
