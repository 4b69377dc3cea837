#include "gb/classic/buchberger.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "gb/classic/division.hpp"

namespace gb::classic {
namespace {

struct Pair {
  std::size_t first;
  std::size_t second;
  Monomial lcm;
};

// The pairs whose S-polynomials have not been considered yet.
class PendingPairs {
 public:
  explicit PendingPairs(const MonomialOrder& order) : queue_(SmallestLcm{&order}) {}

  void add_pairs_with(std::size_t second, std::span<const Polynomial> basis) {
    for (std::size_t first = 0; first < second; ++first) {
      queue_.insert({first, second, lcm(basis[first].leading_monomial(), basis[second].leading_monomial())});
      members_.emplace(first, second);
    }
  }
  Pair take() {
    Pair pair = std::move(queue_.extract(queue_.begin()).value());
    members_.erase({pair.first, pair.second});
    return pair;
  }
  [[nodiscard]] bool empty() const { return queue_.empty(); }
  [[nodiscard]] bool contains(std::size_t a, std::size_t b) const { return members_.contains(std::minmax(a, b)); }

 private:
  struct SmallestLcm {
    const MonomialOrder* order;
    bool operator()(const Pair& a, const Pair& b) const {
      const auto by_lcm = order->compare(a.lcm, b.lcm);
      return std::is_neq(by_lcm) ? std::is_lt(by_lcm) : std::tie(a.second, a.first) < std::tie(b.second, b.first);
    }
  };

  std::set<Pair, SmallestLcm> queue_;
  std::set<std::pair<std::size_t, std::size_t>> members_;
};

// Whether a third leading monomial divides the lcm, and both of its pairs with these two have been considered.
bool chain_criterion(const Pair& pair, std::span<const Polynomial> basis, const PendingPairs& pending) {
  for (std::size_t k = 0; k < basis.size(); ++k) {
    if (k != pair.first && k != pair.second && divides(basis[k].leading_monomial(), pair.lcm) &&
        !pending.contains(pair.first, k) && !pending.contains(pair.second, k)) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Polynomial> buchberger(const Ring& ring, std::vector<Polynomial> generators) {
  std::vector<Polynomial> basis = std::move(generators);
  std::erase_if(basis, [](const Polynomial& f) { return f.is_zero(); });
  PendingPairs pending(ring.order);
  for (std::size_t i = 0; i < basis.size(); ++i) pending.add_pairs_with(i, basis);

  while (!pending.empty()) {
    const Pair pair = pending.take();
    const Polynomial& f = basis[pair.first];
    const Polynomial& g = basis[pair.second];
    if (coprime(f.leading_monomial(), g.leading_monomial()) || chain_criterion(pair, basis, pending)) continue;
    const Polynomial remainder = divide(ring, s_polynomial(ring, f, g), basis).remainder;
    if (remainder.is_zero()) continue;
    basis.push_back(monic(ring, remainder));
    pending.add_pairs_with(basis.size() - 1, basis);
  }
  return basis;
}

std::vector<Polynomial> minimize(const Ring& ring, std::vector<Polynomial> basis) {
  std::stable_sort(basis.begin(), basis.end(), [&](const Polynomial& f, const Polynomial& g) {
    return ring.order.less(f.leading_monomial(), g.leading_monomial());
  });
  std::vector<Polynomial> minimal;
  for (const Polynomial& f : basis) {
    const auto divides_f = [&](const Polynomial& g) { return divides(g.leading_monomial(), f.leading_monomial()); };
    if (std::ranges::none_of(minimal, divides_f)) minimal.push_back(monic(ring, f));
  }
  return minimal;
}

std::vector<Polynomial> reduce_tails(const Ring& ring, std::vector<Polynomial> basis) {
  // Only a smaller leading monomial can divide a term of the tail.
  for (std::size_t i = 0; i < basis.size(); ++i) basis[i] = divide(ring, basis[i], std::span(basis).first(i)).remainder;
  return basis;
}

std::vector<Polynomial> reduced_basis(const Ring& ring, std::vector<Polynomial> generators) {
  return reduce_tails(ring, minimize(ring, buchberger(ring, std::move(generators))));
}

}  // namespace gb::classic
