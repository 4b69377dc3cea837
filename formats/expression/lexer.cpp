#include "formats/expression/lexer.hpp"

#include <array>

#include "formats/input/characters.hpp"
#include "formats/input/limits.hpp"

namespace gb::formats {
namespace {

constexpr std::u32string_view kSuperscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

struct Symbol {
  std::string_view spelling;
  TokenKind kind;
  char bracket = 0;
};

// A spelling stands before any that it starts with.
constexpr auto kSymbols = std::to_array<Symbol>({
    {"**", TokenKind::caret},      {"*", TokenKind::times},      {"^", TokenKind::caret},
    {"+", TokenKind::plus},        {"-", TokenKind::minus},      {"/", TokenKind::divide},
    {",", TokenKind::separator},   {";", TokenKind::separator},  {"(", TokenKind::open, '('},
    {")", TokenKind::close, '('},  {"==", TokenKind::equals},    {"=", TokenKind::equals},
    {"[", TokenKind::open, '['},   {"]", TokenKind::close, '['}, {"{", TokenKind::open, '{'},
    {"}", TokenKind::close, '{'},  {"<", TokenKind::open, '<'},  {">", TokenKind::close, '<'},
    {"⟨", TokenKind::open, '<'},   {"⟩", TokenKind::close, '<'}, {"〈", TokenKind::open, '<'},
    {"〉", TokenKind::close, '<'}, {"−", TokenKind::minus},      {"–", TokenKind::minus},
    {"‐", TokenKind::minus},       {"‑", TokenKind::minus},      {"·", TokenKind::times},
    {"⋅", TokenKind::times},       {"∙", TokenKind::times},      {"×", TokenKind::times},
    {"∗", TokenKind::times},       {"÷", TokenKind::divide},     {"∕", TokenKind::divide},
});

std::size_t skip_digits(std::string_view text, std::size_t at) {
  while (at < text.size() && is_digit(text[at])) ++at;
  return at;
}

std::size_t number_size(std::string_view text) {
  std::size_t size = skip_digits(text, 0);
  if (size < text.size() && text[size] == '.') size = skip_digits(text, size + 1);
  if (size == 0 || text.substr(0, size) == ".") return 0;
  if (size == text.size() || !is_one_of(text[size], "eE")) return size;
  std::size_t digits = size + 1;
  for (const std::string_view sign : {"+", "-", "−"}) {
    if (text.substr(size + 1).starts_with(sign)) digits += sign.size();
  }
  const std::size_t end = skip_digits(text, digits);
  return end > digits ? end : size;
}

std::size_t superscript_size(std::string_view text) {
  std::size_t size = 0;
  while (true) {
    const Character c = first_character(text.substr(size));
    if (c.size < 2 || kSuperscripts.find(c.code) == std::u32string_view::npos) return size;
    size += c.size;
  }
}

// Of "[1, 2]" and the like: words between commas.
std::size_t index_size(std::string_view text, std::string_view brackets) {
  if (!text.starts_with(brackets[0])) return 0;
  std::size_t at = 0;
  do {
    at = std::min(text.find_first_not_of(' ', at + 1), text.size());
    const std::size_t word = at;
    while (at < text.size() && (is_digit(text[at]) || is_ascii_letter(text[at]))) ++at;
    if (at == word) return 0;
    at = text.find_first_not_of(' ', at);
  } while (at < text.size() && text[at] == ',');
  return at < text.size() && text[at] == brackets[1] ? at + 1 : 0;
}

std::string code_point(char32_t code) {
  std::string hex = hexadecimal(code, 4);
  for (char& c : hex) c = is_digit(c) ? c : static_cast<char>(c - 'a' + 'A');
  return "U+" + hex;
}

}  // namespace

std::size_t name_size(std::string_view text) {
  std::size_t size = 0;
  Character c = first_character(text);
  while (is_letter(c.code) || c.code == '_' || (size != 0 && c.code >= '0' && c.code <= '9')) {
    c = first_character(text.substr(size += c.size));
  }
  if (size == 0) return 0;
  while (is_subscript_digit(c.code)) c = first_character(text.substr(size += c.size));
  if (text[size - 1] == '_') size += index_size(text.substr(size), "{}") + index_size(text.substr(size), "()");
  while (const std::size_t index = index_size(text.substr(size), "[]")) size += index;
  return size;
}

void check_name_size(std::size_t size, const Snippet& snippet, const char* at) {
  if (size <= kMaxNameBytes) return;
  snippet.pass_limit(at, "a name passes the limit of " + std::to_string(kMaxNameBytes) + " bytes");
}

std::string canonical_name(std::string_view name) {
  std::string result(name);
  std::erase(result, ' ');
  return result;
}

std::string plain_superscript(std::string_view text) {
  std::string result;
  for (Character c = first_character(text); c.size != 0; c = first_character(text)) {
    result += "0123456789-"[kSuperscripts.find(c.code)];
    text.remove_prefix(c.size);
  }
  return result;
}

Token Lexer::next() {
  Token token;
  token.text = rest_.substr(0, 0);
  skip_space(token);
  if (rest_.empty()) return token;
  std::size_t size = 0;
  if (size = number_size(rest_); size != 0) {
    token.kind = TokenKind::number;
  } else if (size = name_size(rest_); size != 0) {
    token.kind = TokenKind::name;
    check_name_size(size, snippet_, rest_.data());
  } else if (size = superscript_size(rest_); size != 0) {
    token.kind = TokenKind::superscript;
  } else {
    size = read_symbol(token);
  }
  token.text = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return token;
}

void Lexer::skip_space(Token& token) {
  constexpr std::size_t kTabWidth = 8;
  token.starts_line = rest_.data() == snippet_.text.data();
  while (true) {
    if (rest_.starts_with('#')) rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
    const Character c = first_character(rest_);
    if (!is_space(c.code)) return;
    rest_.remove_prefix(c.size);
    token.after_space = true;
    token.starts_line |= c.code == '\n';
    token.indent = c.code == '\n' ? 0 : token.indent + (c.code == '\t' ? kTabWidth - token.indent % kTabWidth : 1);
  }
}

std::size_t Lexer::read_symbol(Token& token) const {
  if (rest_.starts_with("<=") || rest_.starts_with(">=") || rest_.starts_with("//") || rest_.starts_with("/*")) {
    refuse_character();
  }
  for (const Symbol& symbol : kSymbols) {
    if (symbol.spelling.front() != rest_.front() || !rest_.starts_with(symbol.spelling)) continue;
    token.kind = symbol.kind;
    token.bracket = symbol.bracket;
    return symbol.spelling.size();
  }
  refuse_character();
}

void Lexer::refuse_character() const {
  const char* at = rest_.data();
  for (const std::string_view relation : {"<=", ">=", "!=", "≤", "≥", "≠"}) {
    if (!rest_.starts_with(relation)) continue;
    const bool is_unequal = relation == "!=" || relation == "≠";
    snippet_.fail(at, cited(relation) + " makes an inequality; only equations are read" +
                          (is_unequal ? "; for f != 0, give gb-solve --nonzero f, or add t*f = 1 for a new t" : ""));
  }
  const Character c = first_character(rest_);
  if (c.code == '/' || c.code == '%')
    snippet_.fail(at, "unexpected " + cited(rest_.substr(0, c.code == '/' ? 2 : 1)) + "; a comment starts with #");
  if (c.code == '\\') snippet_.fail(at, "unexpected '\\'; write LaTeX's commands out, as in 1/2*alpha");
  if (c.code == 0xFFFD) snippet_.fail(at, "a character is damaged: the input is cut off, or in an unknown encoding");
  if (c.code < ' ' || (c.code >= 0x7F && c.code < 0xA0)) {
    snippet_.fail(at, "unexpected control character " + code_point(c.code) + "; is the input compressed, or not text?");
  }
  snippet_.fail(at, "unexpected character " + cited(rest_.substr(0, c.size)) +
                        (c.size > 1 ? " (" + code_point(c.code) + ")" : ""));
}

}  // namespace gb::formats
