#include "formats/document/equations.hpp"

#include <unordered_set>

#include "formats/input/characters.hpp"

namespace gb::formats {
namespace {

Equation take_equation(TokenStream& tokens) {
  const Token left = tokens.current();
  if (left.is(TokenKind::name)) tokens.advance();
  if (!left.is(TokenKind::name) || !tokens.current().is(TokenKind::equals)) {
    tokens.fail(left, "expected a variable alone on the left of '=', as in x = t^2");
  }
  const Token equals = tokens.advance();
  const char* begin = tokens.current().begin();
  std::size_t depth = 0;
  while (!tokens.current().is(TokenKind::end) && (depth != 0 || !tokens.current().is(TokenKind::separator))) {
    const Token& token = tokens.advance();
    if (token.is(TokenKind::open)) ++depth;
    if (token.is(TokenKind::close) && depth != 0) --depth;
  }
  if (tokens.previous().begin() == equals.begin()) tokens.fail(equals, "nothing follows " + cited(equals.text));
  const Snippet& all = tokens.snippet();
  Equation equation{canonical_name(left.text), all.part(left.text), all.part({begin, tokens.previous().end()})};
  if (tokens.current().is(TokenKind::separator)) tokens.advance();
  return equation;
}

}  // namespace

std::vector<Equation> equations_of(const Statement& statement) {
  std::vector<Equation> equations;
  std::unordered_set<std::string> seen;
  for (const Snippet& snippet : statement.polynomials) {
    for (TokenStream tokens(snippet, statement.layout); !tokens.current().is(TokenKind::end);) {
      const Equation& equation = equations.emplace_back(take_equation(tokens));
      if (!seen.insert(equation.coordinate).second) {
        equation.left.fail(cited(equation.coordinate) + " is on the left of two equations; give each coordinate once");
      }
    }
  }
  return equations;
}

bool has_equation(const Statement& statement) {
  for (const Snippet& snippet : statement.polynomials) {
    Lexer lexer(snippet);
    for (Token token = lexer.next(); !token.is(TokenKind::end); token = lexer.next()) {
      if (token.is(TokenKind::equals)) return true;
    }
  }
  return false;
}

}  // namespace gb::formats
