#include "gb/modular/primes.hpp"

#include <algorithm>

#include "gb/base/error.hpp"

namespace gb::modular {
PrimeSource::PrimeSource(const PolynomialList& input, std::uint64_t seed)
    : input_(input), random_(fingerprint(input) ^ scramble(seed)) {}

std::uint64_t PrimeSource::prime_in(std::uint64_t low, std::uint64_t high) {
  constexpr std::size_t kMostPrimes = 10'000'000;
  if (used_.size() == kMostPrimes) throw LimitError("the coefficients pass the limit of ten million primes");
  while (true) {
    const std::uint64_t candidate = (low + random_.below(high - low)) | 1;
    if (!is_prime(Integer::from_word(candidate)) || !used_.insert(candidate).second) continue;
    const auto loses_lead = [&](const CompactPolynomial& f) {
      return !f.is_zero() && f.numerators[0].residue(candidate) == 0;
    };
    if (std::ranges::none_of(input_.polynomials, loses_lead)) return candidate;
  }
}

}  // namespace gb::modular
