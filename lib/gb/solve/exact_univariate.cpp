#include "gb/solve/exact_univariate.hpp"

#include <flint/fmpz_poly.h>

#include "gb/solve/univariate.hpp"

namespace gb::solve::exact {
namespace {

class OverIntegers {
 public:
  explicit OverIntegers(const Univariate& f = {}) {
    fmpz_poly_init(&value_);
    for (auto i = std::ssize(f); i-- != 0;) fmpz_poly_set_coeff_fmpz(&value_, i, f[i].raw());
  }
  OverIntegers(const OverIntegers&) = delete;
  OverIntegers& operator=(const OverIntegers&) = delete;
  ~OverIntegers() { fmpz_poly_clear(&value_); }

  operator fmpz_poly_struct*() { return &value_; }
  [[nodiscard]] Univariate coefficients() const {
    Univariate result(value_.length);
    for (slong i = 0; i < value_.length; ++i) fmpz_set(result[i].raw(), value_.coeffs + i);
    return result;
  }

 private:
  fmpz_poly_struct value_{};
};

}  // namespace

Univariate product(const Univariate& f, const Univariate& g) {
  OverIntegers result;
  fmpz_poly_mul(result, OverIntegers(f), OverIntegers(g));
  return result.coefficients();
}

Univariate power(const Univariate& f, std::size_t exponent) {
  OverIntegers result;
  fmpz_poly_pow(result, OverIntegers(f), exponent);
  return result.coefficients();
}

Univariate derivative(const Univariate& f) {
  OverIntegers result;
  fmpz_poly_derivative(result, OverIntegers(f));
  return result.coefficients();
}

void add_multiple(Univariate& f, const Integer& factor, const Univariate& g) {
  if (f.size() < g.size()) f.resize(g.size());
  for (std::size_t i = 0; i < g.size(); ++i) f[i].add_product(factor, g[i]);
  while (!f.empty() && f.back().is_zero()) f.pop_back();
}

bool divides(const Univariate& divisor, const Univariate& f) {
  OverIntegers quotient;
  return fmpz_poly_divides(quotient, OverIntegers(f), OverIntegers(divisor)) != 0;
}

bool is_squarefree(const Univariate& f) { return fmpz_poly_is_squarefree(OverIntegers(f)) != 0; }

std::vector<Polynomial> coordinates_as_polynomials(const Representation& representation) {
  const Univariate& minimal = representation.minimal;
  // inverse * minimal' = resultant modulo minimal. FLINT wants the derivative primitive.
  OverIntegers slope(derivative(minimal));
  Integer content;
  fmpz_poly_content(content.raw(), slope);
  fmpz_poly_scalar_divexact_fmpz(slope, slope, content.raw());
  OverIntegers inverse({1});
  Integer resultant = 1;
  if (minimal.size() > 2) fmpz_poly_xgcd(resultant.raw(), OverIntegers(), inverse, OverIntegers(minimal), slope);

  std::vector<Polynomial> coordinates;
  for (const Representation::Coordinate& coordinate : representation.coordinates) {
    OverIntegers whole;
    OverIntegers remainder;
    ulong steps = 0;
    fmpz_poly_mul(whole, OverIntegers(coordinate.numerator), inverse);
    fmpz_poly_pseudo_rem(remainder, &steps, whole, OverIntegers(minimal));
    const Integer denominator = coordinate.denominator * content * resultant * gb::power(minimal.back(), steps);
    coordinates.push_back(polynomial_in(remainder.coefficients(), 0));
    for (Term& term : coordinates.back().terms)
      term.coefficient = Field::rationals().from_fraction(term.coefficient.numerator, denominator).value();
  }
  return coordinates;
}

}  // namespace gb::solve::exact
