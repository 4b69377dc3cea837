#include "formats/output/certificate.hpp"

#include "formats/output/polynomial_printer.hpp"
#include "formats/output/record.hpp"
#include "formats/output/strings.hpp"
#include "formats/seal.hpp"

namespace gb::formats {
namespace {

struct Subject {
  std::string_view name;
  std::string if_verified;
};

Subject subject_of(const Claims& claims) {
  const std::size_t size = claims.named.ideal.generators.size();
  if (const auto* certificate = std::get_if<classic::BasisCertificate>(&claims.certificate)) {
    const std::string kind = certificate->claim == BasisKind::reduced   ? "the reduced"
                             : certificate->claim == BasisKind::minimal ? "a minimal"
                                                                        : "a";
    return {"certificate",
            kind + " Gröbner basis of the ideal of " + counted(certificate->generators.size(), "generator")};
  }
  if (const auto* certificate = std::get_if<classic::MembershipCertificate>(&claims.certificate)) {
    const auto& answers = certificate->answers;
    const std::size_t members = std::ranges::count_if(answers, &classic::MembershipCertificate::Answer::is_member);
    return {"membership", counted(members, "member") + " and " + counted(answers.size() - members, "non-member") +
                              (certificate->is_about_radical ? " of the radical" : " of the ideal")};
  }
  return {"basis", "a Gröbner basis with " + counted(size, "element")};
}

std::string verdict_text(const NamedIdeal& named, const std::string& sentence,
                         const std::optional<classic::Flaw>& flaw) {
  std::string text = (flaw ? "failed: " : "verified: ") + sentence;
  text += (named.name.empty() ? "" : " (" + in_quotes(named.name) + ")") + "\n";
  if (!flaw) return text;
  for (const auto& [name, value] : flaw->exhibits) text += "  " + name + ": " + text_of(named.ideal.ring, value) + "\n";
  return text;
}

Value flaw_value(const Ring& ring, const classic::Flaw& flaw) {
  Record record;
  if (!flaw.pair.empty())
    record.push_back({"pair", {std::vector{count_value(flaw.pair[0]), count_value(flaw.pair[1])}}});
  for (const auto& [name, value] : flaw.exhibits) record.push_back({name, string_value(text_of(ring, value))});
  return {std::move(record)};
}

}  // namespace

void write_certificate(const NamedIdeal& basis, const classic::BasisCertificate& certificate, Format format,
                       const Output& output) {
  Record record = record_of(basis, "certificate");
  record.push_back({"generators", polynomials_value(certificate.generators)});
  record.push_back({"cofactors", polynomial_lists_value(certificate.cofactors)});
  record.push_back({"quotients", polynomial_lists_value(certificate.quotients)});
  write_record(record, basis.ideal.ring, format == Format::text ? Format::yaml : format, output);
}

void write_verdict(const Claims& claims, const std::optional<classic::Flaw>& flaw, Certainty certainty, Format format,
                   const Output& output) {
  const Ring& ring = claims.named.ideal.ring;
  const Subject subject = subject_of(claims);
  std::string sentence = flaw ? flaw->sentence : subject.if_verified;
  if (certainty == Certainty::probable) sentence += "; that it generates the intended ideal is only probable";
  if (format == Format::text) return output.sink(verdict_text(claims.named, sentence, flaw));
  Record record = heading("check", claims.named.name, ring);
  record.push_back({"certainty", string_value(name_of(certainty))});
  record.push_back({"subject", string_value(subject.name)});
  record.push_back({"verified", boolean_value(!flaw)});
  record.push_back({"message", string_value(sentence)});
  if (flaw) record.push_back({"flaw", flaw_value(ring, *flaw)});
  write_record(record, ring, format, output);
}

}  // namespace gb::formats
