// Reads what gb-check verifies: a list of polynomials, alone or with the certificate of a basis or of membership. Only
// the form is checked here.
#pragma once

#include <variant>

#include "formats/statement_reader.hpp"
#include "gb/classic/certificate.hpp"

namespace gb::formats {

struct Claims {
  NamedIdeal named;  // for membership, the generators
  std::variant<std::monostate, classic::BasisCertificate, classic::MembershipCertificate> certificate = {};
};

// As IdealReader.
class CertificateReader {
 public:
  CertificateReader(std::string source, ByteSource bytes, const ReadOptions& options, const Context& context)
      : statements_(std::move(source), std::move(bytes), options.format),
        overrides_(options.overrides),
        context_(context) {}

  std::optional<Claims> next();
  [[nodiscard]] const Place& place() const { return statements_.place(); }

 private:
  StatementReader statements_;
  RingSpec overrides_;
  Context context_;
};

}  // namespace gb::formats
