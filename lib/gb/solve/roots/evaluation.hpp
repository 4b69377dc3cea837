// Values of integer polynomials at balls, by Paterson and Stockmeyer's baby and giant steps. The powers are shared
// among polynomials, and a block of small terms is summed at a lower precision than the largest.
#pragma once

#include <vector>

#include "gb/solve/exact_univariate.hpp"
#include "gb/solve/roots/ball.hpp"

namespace gb::solve::roots {

// What polynomials of up to `length` coefficients need of a point.
struct Powers {
  Powers(const ComplexBall& z, std::size_t length, Bits precision);

  std::vector<ComplexBall> baby;   // 1, z, ..., z^(m-1)
  std::vector<ComplexBall> giant;  // 1, z^m, z^2m, ...
  double log_modulus;
  bool is_real;
};

double log_modulus_of(const ComplexBall& z);

class Evaluator {
 public:
  explicit Evaluator(const Univariate& f);

  [[nodiscard]] std::size_t length() const { return coefficients_.size(); }
  // About the size of the largest term, where the variable has this binary logarithm.
  [[nodiscard]] Bits largest_term(double log_modulus) const { return largest_among(0, length(), log_modulus); }
  // Encloses the value. The rounding error is about 2^-precision times the largest term.
  [[nodiscard]] ComplexBall at(const Powers& powers, Bits precision) const;

 private:
  [[nodiscard]] Bits largest_among(std::size_t begin, std::size_t end, double log_modulus) const;

  std::vector<Ball> coefficients_;
  std::vector<double> sizes_;
};

// A square-free polynomial, ready for Newton's method.
struct Equation {
  explicit Equation(const Univariate& f) : value(f), slope(exact::derivative(f)) {}

  Evaluator value;
  Evaluator slope;
};

}  // namespace gb::solve::roots
