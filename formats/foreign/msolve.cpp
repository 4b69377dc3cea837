#include "formats/foreign/msolve.hpp"

#include "formats/export/names.hpp"
#include "formats/input/characters.hpp"
#include "formats/output/polynomial_printer.hpp"
#include "formats/output/strings.hpp"

namespace gb::formats {
namespace {

bool is_bare_names(std::string_view line) {
  while (const std::size_t size = name_size(line)) {
    line = trim_start(line.substr(size));
    if (line.starts_with(',')) line = trim_start(line.substr(1));
  }
  return line.empty();
}

[[noreturn]] void refuse(const std::string& cause) { throw InputError("msolve's format " + cause); }

void check_fit(const Ideal& ideal) {
  constexpr std::size_t kMaxCharacteristicBits = 31;
  constexpr Degree kMaxMsolveDegree = 65535;  // larger exponents wrap around in msolve
  const Ring& ring = ideal.ring;
  if (!ring.order.is(BasicOrder::grevlex)) {
    refuse("cannot state the order " + abridged(ring.order.name()) + "; give --order grevlex to drop it");
  }
  if (ring.field.characteristic().bits() > kMaxCharacteristicBits) refuse("takes only primes below 2^31");
  if (ring.variables.empty()) refuse("needs at least one variable");
  if (ideal.generators.term_count() == 0) refuse("cannot hold the zero ideal");
  for (std::size_t i = 0; i < ideal.generators.size(); ++i) {
    if (ideal.generators.degree(i) > kMaxMsolveDegree)
      refuse("takes no degree above " + std::to_string(kMaxMsolveDegree));
  }
}

}  // namespace

bool is_msolve(std::string_view document) {
  return is_bare_names(take_content_line(document)) && is_digits(take_content_line(document));
}

Statement read_msolve(const Snippet& document) {
  Statement statement;
  std::string_view rest = document.text;
  statement.variables = {document.part(take_content_line(rest))};
  const Snippet characteristic = document.part(take_content_line(rest));
  if (!is_digits(characteristic.text)) {
    characteristic.fail("expected the characteristic, 0 or a prime, as the second line of msolve's format");
  }
  statement.field = characteristic;
  statement.polynomials = {document.part(rest)};
  statement.layout = Layout::commas;
  if (take_content_line(rest).empty()) {
    characteristic.fail(
        "this is msolve's format, but no polynomial follows the characteristic; if these lines are "
        "polynomials, give --from text");
  }
  return statement;
}

void write_msolve(const NamedIdeal& named, const Output& output) {
  check_fit(named.ideal);
  Ring ring = named.ideal.ring;
  // A comma would end a name.
  const auto accepts = [](std::string_view name) { return !contains(name, ","); };
  ring.variables = exporting::Renaming(ring.variables, {accepts}).names();
  output.sink(joined(ring.variables, ",") + "\n" + ring.field.characteristic().to_string() + "\n");
  print_polynomials(ring, named.ideal.generators, {.between = ",\n", .spaced = false}, output.sink, output.context);
  output.sink("\n");
}

}  // namespace gb::formats
