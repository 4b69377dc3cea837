#include "gb/solve/roots/root.hpp"

#include <algorithm>

namespace gb::solve::roots {
namespace {

// Aims at a radius of 2^(scale - depth). Returns whether the radius was at least halved.
bool newton_step(Root& root, const Equation& equation, Bits depth, Bits guard) {
  const Bits largest = equation.value.largest_term(log_modulus_of(root.center));
  const Bits precision = std::max<Bits>(largest - root.slope - root.scale, 0) + depth + guard;
  const Bits gain = std::max<Bits>(size_of(root.radius) - root.scale + depth, 0);
  const Powers powers(root.center, equation.value.length(), precision);
  ComplexBall next = equation.value.at(powers, precision);
  acb_div(next, next, equation.slope.at(powers, precision - depth + std::min(gain, depth)), gain + guard);
  acb_sub(next, root.center, next, std::max<Bits>(size_of(upper_bound(root.center)) - root.scale, 0) + depth + guard);

  Bound radius;
  mag_mul(radius, root.radius, root.radius);
  mag_mul_2exp_si(radius, radius, -root.scale);
  mag_add(radius, radius, radius_of(next));
  if (size_of(radius) >= size_of(root.radius)) return false;
  acb_get_mid(root.center, next);
  root.radius = radius;
  return true;
}

}  // namespace

ComplexBall Root::enclosure() const {
  ComplexBall ball = center;
  arb_add_error_mag(acb_realref(ball), radius);
  if (!is_real()) arb_add_error_mag(acb_imagref(ball), radius);
  return ball;
}

void refine(Root& root, const Equation& equation, Bits accuracy) {
  Bits guard = 32;
  while (mag_is_zero(root.radius) == 0) {
    const Bits goal = std::max(size_of(upper_bound(root.center)), size_of(root.radius)) - accuracy - 1;
    if (size_of(root.radius) <= goal) return;
    // Each step doubles the depth, so the steps are planned backwards from the last and dearest.
    const Bits reached = root.scale - size_of(root.radius);
    Bits depth = root.scale - goal + 2;
    while (depth > 2 * reached && depth > 8) depth = depth / 2 + 2;
    if (!newton_step(root, equation, depth, guard)) guard *= 2;
  }
}

// A rational root times the leading coefficient is an integer, and an enclosure holds no second real root.
std::optional<Univariate> linear_factor(Root root, const Univariate& f, const Equation& equation) {
  refine(root, equation,
         static_cast<Bits>(f.back().bits()) + std::max<Bits>(size_of(upper_bound(root.enclosure())), 0) + 8);
  ComplexBall scaled = root.enclosure();
  acb_mul_fmpz(scaled, scaled, f.back().raw(), ARF_PREC_EXACT);
  Integer numerator;
  if (arb_get_unique_fmpz(numerator.raw(), acb_realref(scaled)) == 0) return std::nullopt;
  const Integer common = gcd(numerator, f.back());
  Univariate factor = {-exact_quotient(numerator, common), exact_quotient(f.back(), common)};
  if (!exact::divides(factor, f)) return std::nullopt;
  return factor;
}

}  // namespace gb::solve::roots
