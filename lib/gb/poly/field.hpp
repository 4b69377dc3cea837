// The coefficient fields QQ and GF(p), and their elements.
#pragma once

#include <optional>
#include <string>

#include "gb/poly/integer.hpp"

namespace gb {

// Over QQ, a fraction in lowest terms with a positive denominator. Over GF(p), an integer in [0, p).
struct Coefficient {
  Integer numerator;
  Integer denominator = 1;

  [[nodiscard]] bool is_zero() const { return numerator.is_zero(); }
  [[nodiscard]] bool is_one() const { return numerator.is_one() && denominator.is_one(); }
  friend bool operator==(const Coefficient&, const Coefficient&) = default;
};

class Field {
 public:
  static Field rationals() { return Field(0); }
  // Throws InputError unless p is prime, and LimitError if it has more than kMaxPrimeBits.
  static Field modulo(const Integer& p);
  static constexpr std::size_t kMaxPrimeBits = 8192;

  [[nodiscard]] bool is_rational() const { return characteristic_.is_zero(); }
  [[nodiscard]] const Integer& characteristic() const { return characteristic_; }
  // "QQ" or "GF(7)".
  [[nodiscard]] std::string name() const;

  [[nodiscard]] Coefficient from_integer(Integer value) const;
  // Nothing if the denominator, as given, is zero in the field.
  [[nodiscard]] std::optional<Coefficient> from_fraction(Integer numerator, Integer denominator) const;

  [[nodiscard]] Coefficient add(const Coefficient& a, const Coefficient& b) const;
  [[nodiscard]] Coefficient multiply(const Coefficient& a, const Coefficient& b) const;
  [[nodiscard]] Coefficient negate(Coefficient a) const;
  // Requires that a is not zero.
  [[nodiscard]] Coefficient inverse(const Coefficient& a) const;
  [[nodiscard]] Coefficient divide(const Coefficient& a, const Coefficient& b) const { return multiply(a, inverse(b)); }
  [[nodiscard]] Coefficient power(const Coefficient& a, std::uint64_t exponent) const;

  friend bool operator==(const Field&, const Field&) = default;

 private:
  explicit Field(Integer characteristic) : characteristic_(std::move(characteristic)) {}

  Integer characteristic_;
};

}  // namespace gb
