#include "formats/foreign.hpp"

#include <initializer_list>

#include "formats/expression/lexer.hpp"
#include "formats/input/characters.hpp"
#include "formats/text.hpp"

namespace gb::formats {
namespace {

// Takes the pattern from the start of the text, with any space between its parts. '@' stands for a name.
bool starts_like(std::string_view text, std::string_view pattern) {
  while (!pattern.empty()) {
    text = trim_start(text);
    const std::size_t word = name_size(pattern);
    const std::string_view part = pattern.substr(0, std::max<std::size_t>(word, 1));
    // A name ends before a bracket here, so that QQ[x] is not one.
    const std::size_t size = word != 0 || part == "@" ? name_size(text.substr(0, text.find('['))) : 1;
    if (part == "@" ? size == 0 : text.substr(0, size) != part) return false;
    text.remove_prefix(size);
    pattern = trim_start(pattern.substr(part.size()));
  }
  return true;
}

// Scripts declare a ring early, so the starts of the first statements tell.
bool has_statement(std::string_view document, std::initializer_list<std::string_view> patterns) {
  constexpr std::size_t kBytes = 1 << 16;
  constexpr std::size_t kStatementBytes = 100;
  document = document.substr(0, kBytes);
  for (bool is_first = true; !document.empty(); is_first = false) {
    std::string_view line = take_content_line(document);
    if (is_first && is_header_key(header_key(line))) return false;
    while (!line.empty()) {
      const std::string_view statement = line.substr(0, line.find(';'));
      const auto matches = [&](std::string_view pattern) {
        return starts_like(statement.substr(0, kStatementBytes), pattern);
      };
      if (std::ranges::any_of(patterns, matches)) return true;
      line.remove_prefix(std::min(line.size(), statement.size() + 1));
    }
  }
  return false;
}

}  // namespace

// The first line has the number of polynomials, and perhaps that of the variables.
bool is_phcpack(std::string_view document) {
  const std::string_view counts = take_content_line(document);
  if (counts.empty() || counts.find_first_not_of("0123456789 \t") != std::string_view::npos) return false;
  while (!document.empty()) {
    if (contains(take_content_line(document), ";")) return true;
  }
  return false;
}

bool is_xml(std::string_view document) {
  const std::string_view first = take_content_line(document);
  return first.starts_with("<?") || first.starts_with("<!") ||
         (first.starts_with('<') && (contains(first, "</") || contains(document, "</")));
}

bool is_magma(std::string_view document) {
  return has_statement(document, {"@ :=", "@ < @ ,", "@ < @ > :=", "@ < [ @ ] > :="});
}

bool is_sage(std::string_view document) {
  return has_statement(document, {"@ . < @", "@ = PolynomialRing (", "@ = @ . ideal (", "sage :", "from sage"});
}

bool is_singular(std::string_view document) {
  return has_statement(document, {"ring @", "ideal @", "poly @ =", "LIB \"", "option ("});
}

bool is_macaulay2(std::string_view document) {
  return has_statement(document, {"@ = QQ [", "@ = ZZ [", "@ = ZZ /", "@ = ( ZZ /", "@ = GF (", "QQ [", "ZZ /",
                                  "@ = ideal", "needsPackage", "loadPackage"});
}

}  // namespace gb::formats
