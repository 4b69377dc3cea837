#include "formats/queries.hpp"

#include "formats/expression/parser.hpp"
#include "formats/expression/variables.hpp"
#include "formats/input/characters.hpp"
#include "formats/ring_syntax.hpp"
#include "formats/statement_reader.hpp"

namespace gb::formats {
namespace {

// Each monomial is renamed once, when a term first uses it.
template <class Rename>
void append(PolynomialList& list, PolynomialList more, const Rename& rename) {
  std::vector<std::optional<MonomialId>> ids(more.monomials.size());
  for (CompactPolynomial& f : more.polynomials) {
    for (MonomialId& id : f.monomials) {
      if (!ids[id]) ids[id] = list.monomials.intern(rename(more.monomials[id]));
      id = *ids[id];
    }
    list.polynomials.push_back(std::move(f));
  }
}

[[noreturn]] void refuse_variable(const Statement& statement, const VariableIndex& declared, Variable missing,
                                  const std::string& cause) {
  for (const Snippet& snippet : statement.polynomials) {
    Lexer lexer(snippet);
    for (Token token = lexer.next(); !token.is(TokenKind::end); token = lexer.next()) {
      if (!token.is(TokenKind::name) || is_ideal_word(token, lexer)) continue;
      const std::vector<Variable> factors = declared.resolve(snippet, token);
      if (std::ranges::find(factors, missing) != factors.end()) snippet.fail(token.begin(), cause);
    }
  }
  throw std::logic_error("a variable of a polynomial is not in its text");
}

// The declared names decide how the text reads: xy may be one of them, or a product of two.
PolynomialList parse_and_rename(const Statement& statement, const std::vector<std::string>& declared, const Ring& ring,
                                const Context& context) {
  const Ring own{ring.field, declared, MonomialOrder::basic(BasicOrder::grevlex, declared.size())};
  const VariableIndex index(ring.variables);
  PolynomialList list;
  append(list, parse_polynomials(own, statement.polynomials, statement.layout, context), [&](MonomialView m) {
    std::vector<Power> powers;
    for (const Power power : m) {
      const std::string& name = declared[power.variable];
      const std::optional<Variable> variable = index.find(name);
      if (!variable) {
        refuse_variable(statement, VariableIndex(declared), power.variable,
                        "the ring of the ideal has no variable " + cited(name) + " (" + index.listing() + ")");
      }
      powers.push_back({*variable, power.exponent});
    }
    return monomial_of(std::move(powers));
  });
  normalize_terms(ring, list);
  return list;
}

}  // namespace

Queries::Document& Queries::keep(const Source& source) {
  parsed_in_.reset();
  Document& document = documents_.emplace_back(Document{std::string(source.name), std::string(source.text)});
  document.source = {document.name, document.text, source.first_line, source.start};
  return document;
}

void Queries::add_polynomial(const std::string& source, std::string_view text) {
  Document& document = keep({source, decode(text)});
  document.statement.polynomials = {Snippet::of(document.source)};
}

void Queries::add_all(std::string source, ByteSource bytes) {
  Splitter splitter(std::move(source), std::move(bytes), std::nullopt);
  bool is_first = true;
  while (const std::optional<Source> next = splitter.next()) {
    Document& document = keep(*next);
    const Snippet snippet = Snippet::of(document.source);
    Format format = detect_format(snippet.text).format;
    if (options_.format == Format::text && format != Format::json && format != Format::yaml) format = Format::text;
    check_readable(snippet, row_of(format), std::exchange(is_first, false));
    document.statement = row_of(format).read(snippet);
    require_ideal(document.statement);
    certainty_ = weakest(certainty_, document.statement.certainty.value_or(Certainty::proved));
  }
}

PolynomialList Queries::parse(const Statement& statement, const Ring& ring) const {
  if (statement.field && !options_.overrides.field) {
    if (const Field field = parse_field(*statement.field); field != ring.field) {
      statement.field->fail("the queries are over " + abridged(field.name()) + ", but the ideal is over " +
                            abridged(ring.field.name()) + "; --field puts both over one field");
    }
  }
  if (statement.variables) {
    const std::vector<std::string> declared = parse_variables(*statement.variables);
    if (declared != ring.variables) return parse_and_rename(statement, declared, ring, context_);
  }
  return parse_polynomials(ring, statement.polynomials, statement.layout, context_);
}

const PolynomialList& Queries::in(const Ring& ring) {
  if (parsed_in_ == ring) return parsed_;
  const PhaseTimer timer(context_, "reading");
  PolynomialList list;
  for (const Document& document : documents_) {
    PolynomialList more = parse(document.statement, ring);
    if (list.empty()) {
      list = std::move(more);
    } else {
      append(list, std::move(more), [](MonomialView m) { return m; });
    }
  }
  parsed_ = std::move(list);
  parsed_in_ = ring;
  return parsed_;
}

}  // namespace gb::formats
