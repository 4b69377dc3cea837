#include "formats/reader.hpp"

#include "formats/format_table.hpp"
#include "formats/input/characters.hpp"
#include "formats/input/splitter.hpp"

namespace gb::formats {

ByteSource bytes_of(std::string text) {
  return [text = std::move(text), done = std::size_t{0}](std::span<char> buffer) mutable {
    const std::size_t count = text.copy(buffer.data(), buffer.size(), done);
    done += count;
    return count;
  };
}

struct IdealReader::State {
  Splitter splitter;
  ReadOptions options;
  Context context;
  Place place = {};
  bool has_begun = false;
  bool has_seen_header = false;
  bool is_broken = false;

  NamedIdeal read(const Source& source);
};

NamedIdeal IdealReader::State::read(const Source& source) {
  const Snippet document = Snippet::of(source);
  const bool is_first = !std::exchange(has_begun, true);
  std::string_view rest = document.text;
  const std::string_view first_line = take_content_line(rest);
  if (first_line.empty()) {
    document.fail(is_first ? "the input is empty: it has no polynomial and no header"
                           : "no polynomial and no header stands between two lines ---");
  }
  place = document.place_of(first_line.data());
  const FormatRow& format = options.format ? row_of(*options.format) : detect_format(document.text);
  if (format.read == nullptr) {
    throw ErrorAt<InputError>(place,
                              "the input is " + std::string(format.description) +
                                  ", which cannot be read; give the polynomials alone, or --from text if it is text");
  }
  // A header counts even if it has an error.
  const bool follows_header = std::exchange(has_seen_header, true);
  const Statement statement = format.read(document);
  has_seen_header = follows_header || statement.has_header;
  if (follows_header && !statement.has_header) {
    throw ErrorAt<InputError>(place,
                              "this ideal could be in the ring of the header above or in the default ring; a header "
                              "holds for one ideal, so give this one its own, or use --field, --vars and --order "
                              "in place of all headers");
  }
  return interpret(statement, options.overrides, context);
}

IdealReader::IdealReader(std::string source, ByteSource bytes, ReadOptions options, const Context& context)
    : state_(std::make_unique<State>(
          State{Splitter(std::move(source), std::move(bytes), options.format), std::move(options), context})) {}

IdealReader::IdealReader(IdealReader&& other) noexcept = default;
IdealReader& IdealReader::operator=(IdealReader&& other) noexcept = default;
IdealReader::~IdealReader() = default;

std::optional<NamedIdeal> IdealReader::next() {
  if (std::exchange(state_->is_broken, true)) return std::nullopt;
  const std::optional<Source> source = state_->splitter.next();
  state_->is_broken = false;
  if (!source) return std::nullopt;
  return state_->read(*source);
}

const Place& IdealReader::place() const { return state_->place; }

}  // namespace gb::formats
