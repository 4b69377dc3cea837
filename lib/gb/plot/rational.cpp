#include "gb/plot/rational.hpp"

namespace gb::plot {

Rational::Rational(const solve::Decimal& value) : Rational(value.significand * power_of_ten(value.exponent)) {}

Integer Rational::floor() const {
  Integer result;
  fmpz_fdiv_q(result.raw(), value_.numerator.raw(), value_.denominator.raw());
  return result;
}

std::int64_t Rational::decimal_exponent() const {
  const auto bits = static_cast<std::int64_t>(value_.numerator.bits() - value_.denominator.bits());
  std::int64_t exponent = bits * 30'103 / 100'000;
  const Rational size = absolute(*this);
  while (size < power_of_ten(exponent)) --exponent;
  while (size >= power_of_ten(exponent + 1)) ++exponent;
  return exponent;
}

solve::Decimal Rational::rounded(std::int64_t exponent) const {
  return {(*this / power_of_ten(exponent) + Rational(1) / 2).floor(), exponent};
}

Rational power_of_ten(std::int64_t exponent) {
  const Integer size = power(10, std::abs(exponent));
  return Rational(exponent < 0 ? Coefficient{1, size} : Coefficient{size});
}

}  // namespace gb::plot
