#include "gb/solve/roots/decimal.hpp"

#include <algorithm>
#include <cmath>

namespace gb::solve::roots {
namespace {

Ball times_power_of_ten(const arb_struct* x, std::int64_t exponent, Bits precision) {
  Ball result;
  arb_ui_pow_ui(result, 10, std::abs(exponent), precision);
  if (exponent >= 0) {
    arb_mul(result, x, result, precision);
  } else {
    arb_div(result, x, result, precision);
  }
  return result;
}

// Adds pi / 2^66.
void nudge(Ball& x, Bits precision) {
  Ball amount;
  arb_const_pi(amount, precision);
  arb_mul_2exp_si(amount, amount, -66);
  arb_add(x, x, amount, precision);
}

struct Rounding {
  Integer significand;
  Ball error;  // in units of the last digit
};

std::optional<Rounding> round_part(const arb_struct* x, std::int64_t exponent, Bits precision) {
  Rounding result{0, times_power_of_ten(x, -exponent, precision)};
  arb_abs(result.error, result.error);
  Ball raised;
  arb_set_d(raised, 0.5);
  arb_add(raised, raised, result.error, precision);
  nudge(raised, precision);
  arb_floor(raised, raised, precision);
  if (arb_get_unique_fmpz(result.significand.raw(), raised) == 0) return std::nullopt;
  arb_sub_fmpz(result.error, result.error, result.significand.raw(), precision);
  if (arf_sgn(arb_midref(x)) < 0) result.significand.negate();
  return result;
}

std::optional<Approximation> with_radius(const Rounding& re, const Rounding& im, std::int64_t exponent,
                                         Bits precision) {
  // Negative if the error is below a tenth.
  Ball excess;
  arb_mul(excess, re.error, re.error, precision);
  arb_addmul(excess, im.error, im.error, precision);
  arb_mul_ui(excess, excess, 100, precision);
  arb_sub_ui(excess, excess, 1, precision);
  nudge(excess, precision);
  if (arb_contains_zero(excess) != 0) return std::nullopt;
  const auto part = [&](const Integer& digits) { return Decimal{digits, digits.is_zero() ? 0 : exponent}; };
  return Approximation{part(re.significand), part(im.significand), {1, exponent - arb_is_negative(excess)}};
}

Ball ball_of(const Coefficient& c, Bits precision) {
  Ball result;
  arb_fmpz_div_fmpz(result, c.numerator.raw(), c.denominator.raw(), precision);
  return result;
}

Ball ball_of(const Decimal& x) {
  Ball significand;
  arb_set_fmpz(significand, x.significand.raw());
  return times_power_of_ten(significand, x.exponent, static_cast<Bits>(x.significand.bits()) + kRoughPrecision);
}

bool is_equal(const Decimal& x, const Coefficient& c) {
  return std::is_eq(compare({x.significand * c.denominator, x.exponent}, {c.numerator, 0}));
}

}  // namespace

Bits accuracy_for(std::size_t digits) { return static_cast<Bits>(digits) * 10 / 3 + 24; }

std::optional<Approximation> rounded(const ComplexBall& z, std::size_t digits) {
  const Bits accuracy = acb_rel_accuracy_bits(z);
  if (accuracy < 8 || acb_contains_zero(z) != 0) return std::nullopt;
  const Bits precision = std::min(accuracy, std::max<Bits>(acb_bits(z), accuracy_for(digits))) + 2 * kRoughPrecision;
  const Integer limit = power(10, digits);
  const auto fits = [&](const Rounding& part) { return fmpz_cmpabs(part.significand.raw(), limit.raw()) < 0; };
  // The least exponent that leaves no more digits than wanted, sought from below.
  const double magnitude = std::floor(static_cast<double>(size_of(lower_bound(z)) - 2) * std::log10(2.0));
  for (auto exponent = static_cast<std::int64_t>(magnitude) - static_cast<std::int64_t>(digits) + 1;; ++exponent) {
    const std::optional<Rounding> re = round_part(acb_realref(z), exponent, precision);
    const std::optional<Rounding> im = round_part(acb_imagref(z), exponent, precision);
    if (!re || !im) return std::nullopt;
    if (fits(*re) && fits(*im)) return with_radius(*re, *im, exponent, precision);
  }
}

Approximation rounded(const Quadratic& x, std::size_t digits) {
  if (x.rational.is_zero() && x.multiple.is_zero()) return {};
  std::optional<Approximation> result;
  for (Bits accuracy = accuracy_for(digits); !result; accuracy *= 2)
    result = rounded(enclosure_of(x, accuracy), digits);
  const bool is_gaussian = x.multiple.is_zero() || x.radicand == -1;
  if (is_gaussian && is_equal(result->re, x.rational) && is_equal(result->im, x.multiple)) result->radius = {};
  return *result;
}

ComplexBall enclosure_of(const Quadratic& x, Bits accuracy) {
  for (Bits precision = accuracy + 8;; precision *= 2) {
    ComplexBall z;
    acb_set_fmpz(z, x.radicand.raw());
    acb_sqrt(z, z, precision);
    acb_mul_arb(z, z, ball_of(x.multiple, precision), precision);
    acb_add_arb(z, z, ball_of(x.rational, precision), precision);
    if (acb_rel_accuracy_bits(z) >= accuracy) return z;
  }
}

ComplexBall enclosure_of(const Approximation& x) {
  ComplexBall box;
  acb_set_arb_arb(box, ball_of(x.re), ball_of(x.im));
  Bound radius;
  arb_get_mag(radius, ball_of(x.radius));
  acb_add_error_mag(box, radius);
  return box;
}

std::strong_ordering compare(const Decimal& a, const Decimal& b) {
  if (a.exponent == b.exponent || fmpz_sgn(a.significand.raw()) * fmpz_sgn(b.significand.raw()) <= 0) {
    return a.significand <=> b.significand;
  }
  if (a.exponent > b.exponent) return a.significand * power(10, a.exponent - b.exponent) <=> b.significand;
  return a.significand <=> b.significand * power(10, b.exponent - a.exponent);
}

}  // namespace gb::solve::roots
