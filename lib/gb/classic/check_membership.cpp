#include <algorithm>

#include "gb/base/error.hpp"
#include "gb/classic/buchberger.hpp"
#include "gb/classic/check.hpp"

namespace gb::classic {
namespace {

using Answer = MembershipCertificate::Answer;

std::size_t words_in(const Polynomial& f) {
  std::size_t words = f.terms.size();
  for (const Term& term : f.terms)
    words += (term.coefficient.numerator.bits() + term.coefficient.denominator.bits()) / 64;
  return words;
}

Polynomial bounded_power(const Ring& ring, const Polynomial& f, std::uint64_t exponent, std::size_t most_words) {
  if (exponent == 1) return f;
  const Polynomial root = bounded_power(ring, f, exponent / 2, most_words);
  if (words_in(root) > most_words) {
    throw LimitError("the power of a query passes the limit: it takes over " + std::to_string(kMaxSparePowerWords) +
                     " words more than the sum that it should equal");
  }
  Polynomial square = multiply(ring, root, root);
  return exponent % 2 == 0 ? square : multiply(ring, square, f);
}

// The degrees show most wrong powers to be wrong, however large they are.
bool is_power(const Ring& ring, const Polynomial& sum, const Polynomial& f, std::uint64_t exponent) {
  if (sum.is_zero() || f.is_zero()) return sum == f;
  if (Integer::from_word(degree(f)) * Integer::from_word(exponent) != Integer::from_word(degree(sum))) return false;
  return sum == bounded_power(ring, f, exponent, words_in(sum) + kMaxSparePowerWords);
}

// Rabinowitsch: f is in the radical exactly if 1 is in the ideal together with t*f - 1, for a new variable t.
bool is_in_the_radical(const Ring& ring, std::vector<Polynomial> generators, const Polynomial& f) {
  const std::size_t count = ring.variables.size();
  Ring larger = ring.ordered_by(MonomialOrder::basic(BasicOrder::grevlex, count + 1));
  larger.variables.emplace_back();
  for (Polynomial& g : generators) g = polynomial_of(larger, std::move(g.terms));
  const Term t{{1}, {{static_cast<Variable>(count), 1}}};
  generators.push_back(subtract(larger, multiply(larger, polynomial_of(larger, f.terms), t), constant({1})));
  return std::ranges::any_of(buchberger(larger, std::move(generators)), &Polynomial::is_constant);
}

class AnswerChecker {
 public:
  AnswerChecker(const Ring& ring, const PolynomialList& generators, bool is_about_radical)
      : ring_(ring), generators_(generators.expand()), is_about_radical_(is_about_radical) {}

  std::optional<Flaw> check(const Answer& answer) {
    if (answer.power == 0) return Flaw{"the power 0 shows nothing"};
    if (answer.power != 1 && !is_about_radical_)
      return Flaw{"a power other than 1 shows nothing about the ideal itself"};
    const std::optional<Flaw> flaw = answer.is_member ? check_member(answer) : check_non_member(answer);
    return flaw ? flaw : check_remainder(answer);
  }

 private:
  [[nodiscard]] std::optional<Flaw> check_member(const Answer& answer) const {
    if (!answer.cofactors) return Flaw{"it is said to be a member, but has no cofactors"};
    if (answer.cofactors->size() != generators_.size()) {
      return Flaw{"the number of cofactors is " + std::to_string(answer.cofactors->size()) +
                  ", but that of generators is " + std::to_string(generators_.size())};
    }
    Polynomial sum = combination(ring_, answer.cofactors->expand(), generators_);
    if (is_power(ring_, sum, answer.query, answer.power)) return std::nullopt;
    const std::string power = answer.power == 1 ? "" : " to the power " + std::to_string(answer.power);
    return Flaw{"the cofactors do not multiply out to the query" + power, {{"found", std::move(sum)}}};
  }

  std::optional<Flaw> check_non_member(const Answer& answer) {
    if (answer.cofactors || answer.power != 1) return Flaw{"it is said to be no member, but has cofactors or a power"};
    const bool is_member =
        is_about_radical_ ? is_in_the_radical(ring_, generators_, answer.query) : normal_form(answer.query).is_zero();
    return is_member ? std::optional(Flaw{"it is said to be no member, but is one"}) : std::nullopt;
  }

  // Requires that the rest of the answer is right.
  std::optional<Flaw> check_remainder(const Answer& answer) {
    if (!answer.remainder) return std::nullopt;
    Polynomial remainder = answer.is_member && answer.power == 1 ? Polynomial{} : normal_form(answer.query);
    if (remainder == *answer.remainder) return std::nullopt;
    return Flaw{"the remainder is wrong", {{"stated", *answer.remainder}, {"remainder", std::move(remainder)}}};
  }

  Polynomial normal_form(const Polynomial& f) {
    if (!basis_) basis_ = minimize(ring_, buchberger(ring_, generators_));
    return divide(ring_, f, *basis_).remainder;
  }

  const Ring& ring_;
  std::vector<Polynomial> generators_;
  bool is_about_radical_;
  std::optional<std::vector<Polynomial>> basis_;
};

}  // namespace

std::optional<Flaw> check_membership(const Ring& ring, const PolynomialList& generators,
                                     const MembershipCertificate& certificate) {
  AnswerChecker checker(ring, generators, certificate.is_about_radical);
  for (std::size_t i = 0; i < certificate.answers.size(); ++i) {
    std::optional<Flaw> flaw = checker.check(certificate.answers[i]);
    if (!flaw) continue;
    flaw->sentence = "result " + std::to_string(i + 1) + ": " + flaw->sentence;
    flaw->exhibits.insert(flaw->exhibits.begin(), {"query", certificate.answers[i].query});
    return flaw;
  }
  return std::nullopt;
}

}  // namespace gb::classic
