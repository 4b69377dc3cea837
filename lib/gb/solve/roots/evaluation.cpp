#include "gb/solve/roots/evaluation.hpp"

#include <algorithm>
#include <cmath>

namespace gb::solve::roots {
namespace {

std::vector<ComplexBall> first_powers(const ComplexBall& z, std::size_t count, Bits precision) {
  std::vector<ComplexBall> powers(count);
  acb_one(powers[0]);
  if (count > 1) acb_set_round(powers[1], z, precision);
  for (std::size_t k = 2; k < count; ++k) {
    // Squares are cheaper than products, and short chains keep complex balls tight.
    if (k % 2 == 0) {
      acb_sqr(powers[k], powers[k / 2], precision);
    } else {
      acb_mul(powers[k], powers[k - 1], powers[1], precision);
    }
  }
  return powers;
}

}  // namespace

double log_modulus_of(const ComplexBall& z) {
  Bound modulus = upper_bound(z);
  const Bits size = size_of(modulus);
  if (mag_is_special(modulus) != 0) return static_cast<double>(size);
  mag_mul_2exp_si(modulus, modulus, -size);
  return static_cast<double>(size) + std::log2(mag_get_d(modulus));
}

Powers::Powers(const ComplexBall& z, std::size_t length, Bits precision)
    : log_modulus(log_modulus_of(z)), is_real(acb_is_real(z) != 0) {
  const auto block = static_cast<std::size_t>(std::sqrt(2 * static_cast<double>(length))) + 1;
  baby = first_powers(z, block + 1, precision);
  giant = first_powers(baby.back(), length / block + 1, precision);
  baby.pop_back();
}

Evaluator::Evaluator(const Univariate& f) : coefficients_(f.size()) {
  for (std::size_t k = 0; k < f.size(); ++k) {
    arb_set_fmpz(coefficients_[k], f[k].raw());
    sizes_.push_back(static_cast<double>(f[k].is_zero() ? kSizeOfZero : static_cast<Bits>(f[k].bits())));
  }
}

Bits Evaluator::largest_among(std::size_t begin, std::size_t end, double log_modulus) const {
  auto largest = static_cast<double>(kSizeOfZero);
  for (std::size_t k = begin; k < end; ++k) {
    largest = std::max(largest, sizes_[k] + static_cast<double>(k) * log_modulus);
  }
  return static_cast<Bits>(largest);
}

ComplexBall Evaluator::at(const Powers& powers, Bits precision) const {
  const std::size_t block = powers.baby.size();
  const Bits largest = largest_term(powers.log_modulus);
  std::vector<ComplexBall> sums(length() / block + 1);
  for (std::size_t begin = 0; begin < length(); begin += block) {
    const std::size_t end = std::min(begin + block, length());
    const Bits needed = std::max<Bits>(precision - largest + largest_among(begin, end, powers.log_modulus), 30);
    const auto count = static_cast<slong>(end - begin);
    ComplexBall& sum = sums[begin / block];
    arb_dot(acb_realref(sum), nullptr, 0, coefficients_[begin], 1, acb_realref(powers.baby[0]), 2, count, needed);
    if (powers.is_real) continue;
    arb_dot(acb_imagref(sum), nullptr, 0, coefficients_[begin], 1, acb_imagref(powers.baby[0]), 2, count, needed);
  }
  ComplexBall value;
  acb_dot(value, nullptr, 0, sums[0], 1, powers.giant[0], 1, static_cast<slong>(sums.size()), precision);
  return value;
}

}  // namespace gb::solve::roots
