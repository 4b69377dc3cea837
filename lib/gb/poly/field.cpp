#include "gb/poly/field.hpp"

#include <flint/fmpq.h>

#include "gb/base/error.hpp"

namespace gb {

Field Field::modulo(const Integer& p) {
  if (p.bits() > kMaxPrimeBits) {
    throw LimitError("the characteristic passes the limit of " + std::to_string(kMaxPrimeBits) + " bits");
  }
  if (!is_prime(p)) throw InputError(p.to_string() + " is not a prime");
  return Field(p);
}

std::string Field::name() const { return is_rational() ? "QQ" : "GF(" + characteristic_.to_string() + ")"; }

Coefficient Field::from_integer(Integer value) const {
  if (!is_rational()) value %= characteristic_;
  return {std::move(value)};
}

std::optional<Coefficient> Field::from_fraction(Integer numerator, Integer denominator) const {
  Coefficient divisor = from_integer(std::move(denominator));
  if (divisor.is_zero()) return std::nullopt;
  if (!is_rational()) return divide(from_integer(std::move(numerator)), divisor);
  _fmpq_canonicalise(numerator.raw(), divisor.numerator.raw());
  return Coefficient{std::move(numerator), std::move(divisor.numerator)};
}

Coefficient Field::add(const Coefficient& a, const Coefficient& b) const {
  if (!is_rational()) return from_integer(a.numerator + b.numerator);
  Coefficient sum;
  _fmpq_add(sum.numerator.raw(), sum.denominator.raw(), a.numerator.raw(), a.denominator.raw(), b.numerator.raw(),
            b.denominator.raw());
  return sum;
}

Coefficient Field::multiply(const Coefficient& a, const Coefficient& b) const {
  if (!is_rational()) return from_integer(a.numerator * b.numerator);
  Coefficient product;
  _fmpq_mul(product.numerator.raw(), product.denominator.raw(), a.numerator.raw(), a.denominator.raw(),
            b.numerator.raw(), b.denominator.raw());
  return product;
}

Coefficient Field::negate(Coefficient a) const {
  a.numerator.negate();
  if (!is_rational() && !a.is_zero()) a.numerator += characteristic_;
  return a;
}

Coefficient Field::inverse(const Coefficient& a) const {
  if (!is_rational()) return {inverse_modulo(a.numerator, characteristic_)};
  if (a.numerator.is_negative()) return {-a.denominator, -a.numerator};
  return {a.denominator, a.numerator};
}

Coefficient Field::power(const Coefficient& a, std::uint64_t exponent) const {
  if (is_rational()) return {gb::power(a.numerator, exponent), gb::power(a.denominator, exponent)};
  Coefficient result;
  fmpz_powm_ui(result.numerator.raw(), a.numerator.raw(), exponent, characteristic_.raw());
  return result;
}

}  // namespace gb
