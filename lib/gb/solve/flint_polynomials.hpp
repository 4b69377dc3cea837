// FLINT's univariate polynomials as values, which convert to the pointers that it takes.
#pragma once

#include "gb/solve/representation.hpp"
// After GMP's header, which the above includes.
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>
#if __FLINT_RELEASE >= 30000
#include <flint/nmod.h>
#endif

namespace gb::solve {

class IntegerPolynomial {
 public:
  IntegerPolynomial() { fmpz_poly_init(&value_); }
  explicit IntegerPolynomial(const Univariate& f) : IntegerPolynomial() {
    for (std::size_t k = f.size(); k-- > 0;) fmpz_poly_set_coeff_fmpz(&value_, static_cast<slong>(k), f[k].raw());
  }
  IntegerPolynomial(const IntegerPolynomial& other) : IntegerPolynomial() { fmpz_poly_set(&value_, other); }
  IntegerPolynomial(IntegerPolynomial&& other) noexcept : IntegerPolynomial() { std::swap(value_, other.value_); }
  IntegerPolynomial& operator=(IntegerPolynomial other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~IntegerPolynomial() { fmpz_poly_clear(&value_); }

  operator fmpz_poly_struct*() { return &value_; }
  operator const fmpz_poly_struct*() const { return &value_; }
  [[nodiscard]] slong degree() const { return value_.length - 1; }

 private:
  fmpz_poly_struct value_;
};

inline Univariate coefficients_of(const fmpz_poly_struct* f) {
  Univariate result(f->length);
  for (slong k = 0; k < f->length; ++k) fmpz_set(result[k].raw(), f->coeffs + k);
  return result;
}

class ModularPolynomial {
 public:
  explicit ModularPolynomial(ulong prime) { nmod_poly_init(&value_, prime); }
  ModularPolynomial(const fmpz_poly_struct* f, ulong prime) : ModularPolynomial(prime) {
    fmpz_poly_get_nmod_poly(&value_, f);
  }
  ModularPolynomial(const ModularPolynomial& other) : ModularPolynomial(other.prime()) {
    nmod_poly_set(&value_, other);
  }
  ModularPolynomial& operator=(ModularPolynomial other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~ModularPolynomial() { nmod_poly_clear(&value_); }

  operator nmod_poly_struct*() { return &value_; }
  operator const nmod_poly_struct*() const { return &value_; }
  [[nodiscard]] slong degree() const { return value_.length - 1; }
  [[nodiscard]] ulong prime() const { return value_.mod.n; }
  [[nodiscard]] nmod_t field() const { return value_.mod; }
  [[nodiscard]] ulong coefficient(slong k) const { return nmod_poly_get_coeff_ui(&value_, k); }

 private:
  nmod_poly_struct value_;
};

}  // namespace gb::solve
