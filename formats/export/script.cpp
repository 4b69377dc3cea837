#include "formats/export/script.hpp"

#include "formats/input/diagnostic.hpp"

namespace gb::formats::exporting {
namespace {

// Singular gives up on a script with a very long comment. Only an assumption is long enough to be cut.
std::string_view take_short_line(std::string_view& text) {
  std::size_t size = 4000;
  if (text.size() <= size || contains(text.substr(0, size), "\n")) return take_line(text);
  while (is_continuation_byte(text[size])) --size;
  return std::exchange(text, text.substr(size)).substr(0, size);
}

}  // namespace

void refuse_if(bool condition, std::string_view system, const std::string& cause) {
  if (condition) throw InputError(std::string(system) + " " + cause);
}

std::string numbers(std::span<const std::int64_t> row, std::string_view separator) {
  std::string text;
  for (const std::int64_t entry : row) text.append(text.empty() ? "" : separator).append(std::to_string(entry));
  return text;
}

Script::Script(const Subject& subject, const NameRules& rules)
    : subject_(subject),
      renaming_(subject.names(), rules),
      ring_(renaming_.spare({"R", "S", "T"})),
      ideal_(renaming_.spare({"I", "J"})),
      field_(renaming_.spare({"K", "F"})) {}

std::string Script::variables(std::string_view separator) const {
  return joined(std::span(names()).first(subject_.ring().variables.size()), separator);
}

std::string Script::parameters(std::string_view separator) const {
  return joined(std::span(names()).subspan(subject_.ring().variables.size()), separator);
}

std::string Script::comments(std::string_view mark) const {
  std::vector<std::string> remarks = subject_.remarks();
  for (const std::string& text : subject_.assumptions(Notation(names())))
    remarks.push_back("assumes: " + text + " != 0");
  for (std::size_t i = 0; i < names().size(); ++i) {
    if (names()[i] != subject_.names()[i]) remarks.push_back("renamed: " + subject_.names()[i] + " -> " + names()[i]);
  }
  std::string text;
  for (std::string_view rest : remarks) {
    while (!rest.empty()) text.append(mark).append(" ").append(take_short_line(rest)).append("\n");
  }
  return text;
}

void Script::write_generators(const Notation& notation, SinkBuffer& out) const {
  std::string_view before = "\n  ";
  subject_.for_each_generator(notation,
                              [&](const std::string& text) { out << std::exchange(before, ",\n  ") << text; });
}

}  // namespace gb::formats::exporting
