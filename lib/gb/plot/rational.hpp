// Exact fractions with operators. A window may lie at 1e400 and be 1e-400 wide, so no double ever holds a coordinate.
#pragma once

#include "gb/solve/points.hpp"

namespace gb::plot {

class Rational {
 public:
  Rational(std::int64_t value = 0) : value_{value} {}
  Rational(Integer value) : value_{std::move(value)} {}
  explicit Rational(Coefficient value) : value_(std::move(value)) {}
  explicit Rational(const solve::Decimal& value);

  [[nodiscard]] const Coefficient& coefficient() const { return value_; }
  [[nodiscard]] Integer floor() const;
  // The k with 10^k <= |x| < 10^(k+1). Requires that x is not zero.
  [[nodiscard]] std::int64_t decimal_exponent() const;
  // The nearest multiple of 10^exponent.
  [[nodiscard]] solve::Decimal rounded(std::int64_t exponent) const;

  friend Rational operator+(const Rational& a, const Rational& b) {
    return Rational(Field::rationals().add(a.value_, b.value_));
  }
  friend Rational operator*(const Rational& a, const Rational& b) {
    return Rational(Field::rationals().multiply(a.value_, b.value_));
  }
  friend Rational operator/(const Rational& a, const Rational& b) {
    return Rational(Field::rationals().divide(a.value_, b.value_));
  }
  friend Rational operator-(const Rational& a) { return Rational(Field::rationals().negate(a.value_)); }
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  friend bool operator==(const Rational&, const Rational&) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return a.value_.numerator * b.value_.denominator <=> b.value_.numerator * a.value_.denominator;
  }

 private:
  Coefficient value_;
};

inline Rational absolute(const Rational& x) { return x < 0 ? -x : x; }
Rational power_of_ten(std::int64_t exponent);

}  // namespace gb::plot
