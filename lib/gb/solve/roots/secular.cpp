#include "gb/solve/roots/secular.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <optional>

#include "gb/base/parallel.hpp"

namespace gb::solve::roots {
namespace {

using Complex = std::complex<double>;

constexpr Bits kLargestExponent = 200;  // leaves room for squares and products
constexpr double kRoundingError = 0x1p-50;
constexpr double kSettled = 0x1p-42;

// The library's product and quotient guard against overflow, at several times the cost.
Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}
Complex reciprocal(Complex z) { return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag())); }
double taxicab(Complex z) { return std::abs(z.real()) + std::abs(z.imag()); }

Complex to_double(const ComplexBall& z) {
  return {arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR), arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR)};
}

ComplexBall to_ball(Complex z) {
  ComplexBall ball;
  acb_set_d_d(ball, z.real(), z.imag());
  return ball;
}

class SecularForm {
 public:
  SecularForm(const Evaluator& f, const Integer& leading, std::vector<Complex> real, std::vector<Complex> nodes)
      : f_(f), leading_(leading), real_(std::move(real)), nodes_(std::move(nodes)), values_(nodes_.size()) {}

  [[nodiscard]] const std::vector<Complex>& nodes() const { return nodes_; }

  // Returns whether another round may help.
  bool improve(unsigned threads) {
    find_weights(threads);
    guesses_ = nodes_;
    std::vector<std::size_t> active(nodes_.size());
    for (std::size_t i = 0; i < active.size(); ++i) active[i] = i;
    for (int sweep = 0; sweep < 50 && !active.empty(); ++sweep) {
      std::erase_if(active, [&](std::size_t i) { return !step(i); });
    }
    bool has_moved = false;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const Complex next(guesses_[i].real(), std::abs(guesses_[i].imag()));
      if (std::ranges::find(nodes_, next) != nodes_.end()) continue;
      has_moved |= taxicab(next - nodes_[i]) > kSettled * taxicab(next);
      nodes_[i] = next;
      values_[i].reset();
    }
    return has_moved;
  }

 private:
  // The leading coefficient times the distances to all other nodes and real roots.
  [[nodiscard]] ComplexBall denominator(std::size_t i) const {
    Complex product = 1;
    Bits exponent = 0;
    const auto multiply = [&](Complex factor) {
      product = times(product, factor);
      if (const double size = taxicab(product); size > 0x1p100 || (size < 0x1p-100 && size > 0)) {
        exponent += std::ilogb(size);
        product *= std::ldexp(1.0, -std::ilogb(size));
      }
    };
    for (const Complex root : real_) multiply(nodes_[i] - root);
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      if (j != i) multiply(nodes_[i] - nodes_[j]);
      multiply(nodes_[i] - std::conj(nodes_[j]));
    }
    ComplexBall result = to_ball(product);
    acb_mul_fmpz(result, result, leading_.raw(), kRoughPrecision);
    acb_mul_2exp_si(result, result, exponent);
    return result;
  }

  [[nodiscard]] ComplexBall weight(std::size_t i) {
    ComplexBall result = denominator(i);
    if (acb_is_zero(result) != 0) return result;
    const ComplexBall node = to_ball(nodes_[i]);
    const Bits tolerance = size_of(upper_bound(result)) + size_of(upper_bound(node)) - 60;
    std::optional<ComplexBall>& value = values_[i];
    if (!value || (size_of(radius_of(*value)) > tolerance && acb_rel_accuracy_bits(*value) < 53)) {
      const Bits precision = std::max<Bits>(f_.largest_term(log_modulus_of(node)) - tolerance, 64) + 24;
      value = f_.at(Powers(node, f_.length(), precision), precision);
    }
    acb_div(result, *value, result, kRoughPrecision);
    return result;
  }

  // Far from the roots the weights may pass the range of doubles. Then the whole form is scaled down.
  void find_weights(unsigned threads) {
    std::vector<ComplexBall> weights(nodes_.size());
    parallel_for(threads, nodes_.size(), [&](std::size_t i) { weights[i] = weight(i); });
    Bits excess = 0;
    for (const ComplexBall& a : weights) excess = std::max(excess, size_of(upper_bound(a)) - kLargestExponent);
    constant_ = std::exp2(-static_cast<double>(excess));
    weights_.clear();
    for (ComplexBall& a : weights) {
      acb_mul_2exp_si(a, a, -excess);
      weights_.push_back(to_double(a));
    }
  }

  // The term of the guess's own node is multiplied out, since the guess starts at that pole. Returns whether another
  // step may help.
  bool step(std::size_t i) {
    const Complex z = guesses_[i];
    Complex sum = constant_;
    Complex slope = 0;
    Complex poles = 0;
    double noise = constant_;
    const auto add = [&](Complex node, Complex weight, Complex guess) {
      const Complex pole = reciprocal(z - node);
      const Complex term = times(weight, pole);
      sum += term;
      noise += taxicab(term);
      slope -= times(term, pole);
      poles += pole - reciprocal(z - guess);
    };
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      if (j != i) add(nodes_[j], weights_[j], guesses_[j]);
      add(std::conj(nodes_[j]), std::conj(weights_[j]), std::conj(guesses_[j]));
    }
    const Complex offset = z - nodes_[i];
    const Complex value = offset * sum + weights_[i];
    if (taxicab(value) <= kRoundingError * (taxicab(offset) * noise + taxicab(weights_[i]))) return false;
    const Complex correction = value / (sum + offset * slope + value * poles);
    const Complex next = z - correction;
    const double size = taxicab(next);
    if (!std::isnormal(size) || std::abs(std::ilogb(size)) > kLargestExponent) return false;
    if (std::abs(next.imag()) < kSettled * size) return false;
    guesses_[i] = next;
    return taxicab(correction) > kRoundingError * size;
  }

  const Evaluator& f_;
  const Integer& leading_;
  std::vector<Complex> real_;
  std::vector<Complex> nodes_;
  std::vector<std::optional<ComplexBall>> values_;  // of f at the nodes
  double constant_ = 1;
  std::vector<Complex> weights_;
  std::vector<Complex> guesses_;
};

}  // namespace

void approach_roots(std::vector<ComplexBall>& points, const Evaluator& f, const Integer& leading,
                    const std::vector<Root>& real, unsigned threads) {
  std::vector<Complex> nodes;
  std::vector<Complex> fixed;
  for (const ComplexBall& point : points) {
    if (std::abs(size_of(upper_bound(point))) > kLargestExponent) return;
    nodes.push_back(to_double(point));
  }
  for (const Root& root : real) {
    if (size_of(upper_bound(root.center)) > kLargestExponent) return;
    fixed.push_back(to_double(root.center));
  }
  SecularForm form(f, leading, std::move(fixed), std::move(nodes));
  std::size_t rounds_left = 10 + f.length() / 4;
  while (rounds_left > 0 && form.improve(threads)) --rounds_left;
  std::ranges::transform(form.nodes(), points.begin(), to_ball);
}

}  // namespace gb::solve::roots
