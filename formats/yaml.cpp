#include "formats/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <map>
#include <sstream>

#include "formats/input/characters.hpp"
#include "formats/limits.hpp"
#include "formats/output/record.hpp"
#include "formats/text.hpp"
#include "formats/tree.hpp"

namespace gb::formats {
namespace {

constexpr std::string_view kItemStart = "  - \"";

std::size_t bytes_in(const Node& node) {
  std::size_t bytes = sizeof(Node) + node.snippet.text.size();
  for (const Node& child : node.children) bytes += bytes_in(child);
  return bytes;
}

// The start of the source that spells the value, if they differ only in where lines are folded.
std::optional<std::string_view> spelling_of(std::string_view value, std::string_view source) {
  std::size_t size = 0;
  for (const char c : value) {
    if (c == ' ' && size < source.size() && is_blank(source[size])) {
      size = std::min(source.find_first_not_of(" \t\n", size), source.size());
    } else if (size == source.size() || source[size++] != c) {
      return std::nullopt;
    }
  }
  return source.substr(0, size);
}

class Handler final : public YAML::EventHandler {
 public:
  explicit Handler(const Snippet& document) : document_(document) {}

  TreeBuilder read() {
    std::istringstream stream{std::string(document_.text)};
    try {
      YAML::Parser parser(stream);
      while (parser.HandleNextDocument(*this)) {
      }
    } catch (const YAML::Exception& error) {
      at(error.mark).fail("not valid YAML: " + abridged(error.msg));
    }
    if (!has_begun_) document_.fail("expected a YAML document with the key 'polys'");
    return std::move(tree_);
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(has_begun_, true)) at(mark).fail("expected the end of the ideal, or --- alone on its line");
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add({NodeKind::null, at(mark)}, anchor); }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const Snippet place = at(mark);
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) place.fail("an alias stands inside what it refers to");
    alias_bytes_ += bytes_in(found->second);
    if (alias_bytes_ > kMaxAliasBytes) {
      place.pass_limit(place.text.data(), "aliases pass the limit of " + std::to_string(kMaxAliasBytes) + " bytes");
    }
    tree_.add(found->second);
  }

  // A polynomial keeps its line ends, so that errors have their place and a forgotten dash is not a product.
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    const Snippet place = at(mark);
    std::string_view source = document_.text.substr(place.text.data() - document_.text.data());
    if (source.starts_with('"') || source.starts_with('\'')) source.remove_prefix(1);
    const std::optional<std::string_view> spelling = spelling_of(value, source);
    const bool is_item = open_anchors_.size() > 1;
    const bool use_source = spelling && (is_item || *spelling == value);
    add({NodeKind::scalar, use_source ? document_.part(*spelling) : tree_.copy(value, place)}, anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(NodeKind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(NodeKind::object, mark, anchor);
  }
  void OnSequenceEnd() override { OnMapEnd(); }
  void OnMapEnd() override {
    remember(tree_.close(), open_anchors_.back());
    open_anchors_.pop_back();
  }

 private:
  [[nodiscard]] Snippet at(const YAML::Mark& mark) const {
    return document_.part(
        document_.text.substr(std::min<std::size_t>(std::max(mark.pos, 0), document_.text.size()), 0));
  }
  void remember(const Node& node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchored_.emplace(anchor, node);
  }
  void add(Node node, YAML::anchor_t anchor) {
    remember(node, anchor);
    tree_.add(std::move(node));
  }
  void open(NodeKind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    tree_.open(kind, at(mark));
    open_anchors_.push_back(anchor);
  }

  Snippet document_;
  TreeBuilder tree_;
  std::vector<YAML::anchor_t> open_anchors_;
  std::map<YAML::anchor_t, Node> anchored_;
  std::size_t alias_bytes_ = 0;
  bool has_begun_ = false;
};

// A document that ends in polynomials as we write them, one to a line in quotes, is parsed only up to the first of
// them, since the library takes a hundred times longer than a search for the line ends.
std::optional<Statement> read_own_output(const Snippet& document) {
  const std::size_t key = document.text.find("\npolys:\n");
  if (key == std::string_view::npos) return std::nullopt;
  std::string_view rest = document.text.substr(key + 1);
  take_line(rest);
  std::vector<Snippet> items;
  while (!rest.empty()) {
    std::string_view line = take_line(rest);
    if (trim_start(line).empty() || trim_start(line).starts_with('#')) continue;
    if (!line.starts_with(kItemStart)) return std::nullopt;
    line.remove_prefix(kItemStart.size());
    if (line.size() < 2 || line.find('"') != line.size() - 1 || contains(line, "\\")) return std::nullopt;
    items.push_back(document.part(line.substr(0, line.size() - 1)));
  }
  if (items.empty()) return std::nullopt;
  const std::string_view first = items.front().text;
  const std::string_view head(document.text.data(), first.data() + first.size() + 1);
  Statement statement = Handler(document.part(head)).read().take_statement();
  if (statement.polynomials.size() != 1 || statement.polynomials.front().text.data() != first.data())
    return std::nullopt;
  statement.polynomials = std::move(items);
  return statement;
}

// The key of a line such as `polys:`, `"polys":` or `{polys:`.
std::string key_of(std::string_view line) {
  std::string start(line.substr(0, 40));
  std::erase_if(start, [](char c) { return is_one_of(c, "{\"'"); });
  return header_key(start);
}

}  // namespace

bool is_yaml(std::string_view document) {
  std::string_view line = take_content_line(document);
  if (line.starts_with("--- ") || (line.starts_with('{') && !key_of(line).empty())) return true;
  if (line != "{" && key_of(line).empty()) return false;
  for (; !line.empty(); line = take_content_line(document)) {
    const std::string key = key_of(line);
    if (key == "polys" || key == "format" || key == "kind") return true;
  }
  return false;
}

Statement read_yaml(const Snippet& document) {
  if (std::optional<Statement> statement = read_own_output(document)) return std::move(*statement);
  return Handler(document).read().take_statement();
}

void write_yaml(const NamedIdeal& named, const Output& output) {
  write_record(record_of(named), named.ideal.ring, Format::yaml, output);
}

}  // namespace gb::formats
