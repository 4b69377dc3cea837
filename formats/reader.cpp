#include "formats/reader.hpp"

#include "formats/statement_reader.hpp"

namespace gb::formats {

ByteSource bytes_of(std::string text) {
  return [text = std::move(text), done = std::size_t{0}](std::span<char> buffer) mutable {
    const std::size_t count = text.copy(buffer.data(), buffer.size(), done);
    done += count;
    return count;
  };
}

struct IdealReader::State {
  StatementReader statements;
  RingSpec overrides;
  Context context;
};

IdealReader::IdealReader(std::string source, ByteSource bytes, ReadOptions options, const Context& context)
    : state_(std::make_unique<State>(State{StatementReader(std::move(source), std::move(bytes), options.format),
                                           std::move(options.overrides), context})) {}

IdealReader::IdealReader(IdealReader&& other) noexcept = default;
IdealReader& IdealReader::operator=(IdealReader&& other) noexcept = default;
IdealReader::~IdealReader() = default;

std::optional<NamedIdeal> IdealReader::next() {
  const std::optional<Statement> statement = state_->statements.next();
  if (!statement) return std::nullopt;
  return interpret(*statement, state_->overrides, state_->context);
}

const Place& IdealReader::place() const { return state_->statements.place(); }

}  // namespace gb::formats
