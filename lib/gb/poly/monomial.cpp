#include "gb/poly/monomial.hpp"

#include <algorithm>
#include <string>

#include "gb/base/error.hpp"

namespace gb {
namespace {

template <class Combine>
Monomial merge(MonomialView a, MonomialView b, Combine combine) {
  Monomial result;
  result.reserve(a.size() + b.size());
  auto i = a.begin();
  auto j = b.begin();
  while (i != a.end() || j != b.end()) {
    const bool in_a = j == b.end() || (i != a.end() && i->variable <= j->variable);
    const bool in_b = i == a.end() || (j != b.end() && j->variable <= i->variable);
    const Variable variable = in_a ? i->variable : j->variable;
    const Exponent exponent = combine(in_a ? (i++)->exponent : 0, in_b ? (j++)->exponent : 0);
    if (exponent != 0) result.push_back({variable, exponent});
  }
  if (degree(result) > kMaxDegree) throw_degree_limit();
  return result;
}

}  // namespace

void throw_degree_limit() { throw LimitError("a degree passes the limit of " + std::to_string(kMaxDegree)); }

Degree degree(MonomialView m) {
  Degree total = 0;
  for (const Power power : m) total += power.exponent;
  return total;
}

Exponent exponent_of(Variable variable, MonomialView m) {
  const auto found = std::ranges::lower_bound(m, variable, {}, &Power::variable);
  return found != m.end() && found->variable == variable ? found->exponent : 0;
}

bool equal(MonomialView a, MonomialView b) { return std::ranges::equal(a, b); }

bool divides(MonomialView divisor, MonomialView m) {
  auto place = m.begin();
  for (const Power power : divisor) {
    while (place != m.end() && place->variable < power.variable) ++place;
    if (place == m.end() || place->variable != power.variable || place->exponent < power.exponent) return false;
  }
  return true;
}

bool coprime(MonomialView a, MonomialView b) {
  return std::ranges::all_of(a, [&](Power power) { return exponent_of(power.variable, b) == 0; });
}

Monomial product(MonomialView a, MonomialView b) {
  return merge(a, b, [](Exponent x, Exponent y) { return x + y; });
}

Monomial quotient(MonomialView m, MonomialView divisor) {
  return merge(m, divisor, [](Exponent x, Exponent y) { return x - std::min(x, y); });
}

Monomial lcm(MonomialView a, MonomialView b) {
  return merge(a, b, [](Exponent x, Exponent y) { return std::max(x, y); });
}

Monomial monomial_of(std::vector<Power> powers) {
  if (degree(powers) > kMaxDegree) throw_degree_limit();
  std::ranges::sort(powers, {}, &Power::variable);
  std::size_t size = 0;
  for (const Power power : powers) {
    if (size != 0 && powers[size - 1].variable == power.variable) {
      powers[size - 1].exponent += power.exponent;
    } else if (power.exponent != 0) {
      powers[size++] = power;
    }
  }
  powers.resize(size);
  return powers;
}

}  // namespace gb
