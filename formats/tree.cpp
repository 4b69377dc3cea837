#include "formats/tree.hpp"

#include <initializer_list>

#include "formats/input/characters.hpp"
#include "formats/limits.hpp"
#include "formats/output/record.hpp"

namespace gb::formats {
namespace {

// The members of an object. One that is null counts as absent.
class Members {
 public:
  explicit Members(const Node& object) : object_(object) {}

  void allow_only(std::initializer_list<std::string_view> keys) const {
    for (std::size_t i = 0; i < object_.children.size(); i += 2) {
      const Snippet& key = object_.children[i].snippet;
      if (std::ranges::find(keys, key.text) == keys.end()) {
        std::string known;
        for (const std::string_view name : keys) known += (known.empty() ? "" : ", ") + std::string(name);
        key.fail("unknown key " + cited(key.text) + " (the keys are " + known + ")");
      }
      if (position(key.text) != i) key.fail("the key " + cited(key.text) + " is repeated");
    }
  }

  [[nodiscard]] const Node* find(std::string_view key) const {
    const std::size_t i = position(key) + 1;
    return i < object_.children.size() && object_.children[i].kind != NodeKind::null ? &object_.children[i] : nullptr;
  }

  [[nodiscard]] std::optional<Snippet> scalar(std::string_view key) const {
    const Node* node = find(key);
    if (node == nullptr) return std::nullopt;
    if (node->kind != NodeKind::scalar) node->snippet.fail(cited(key) + " must be a single value, not a collection");
    return node->snippet;
  }

 private:
  [[nodiscard]] std::size_t position(std::string_view key) const {
    std::size_t i = 0;
    while (i < object_.children.size() && object_.children[i].snippet.text != key) i += 2;
    return i;
  }

  const Node& object_;
};

std::vector<Snippet> strings_of(const Node& list, std::string_view key) {
  if (list.kind != NodeKind::list) list.snippet.fail(cited(key) + " must be a list of strings");
  std::vector<Snippet> strings;
  strings.reserve(list.children.size());
  for (const Node& item : list.children) {
    if (item.kind != NodeKind::scalar || trim_start(item.snippet.text).empty()) {
      item.snippet.fail("each item of " + cited(key) + " must be a string that is not empty");
    }
    strings.push_back(item.snippet);
  }
  return strings;
}

// These come first, since a later format or another kind explains any key that is unknown.
void check_format_and_kind(const Members& members) {
  if (const auto format = members.scalar("format"); format && format->text != kFormatVersion) {
    format->fail("the format is " + cited(format->text) + ", but this version of gbtools reads only " +
                 cited(kFormatVersion));
  }
  if (const auto kind = members.scalar("kind"); kind && kind->text != "ideal" && kind->text != "division") {
    kind->fail("expected the kind 'ideal', found " + cited(kind->text));
  }
}

void read_basis(const Node& basis, Statement& statement) {
  if (basis.kind != NodeKind::object) basis.snippet.fail("'basis' must be an object with 'reduced' and 'checksum'");
  const Members members(basis);
  members.allow_only({"reduced", "truncated_at_degree", "checksum"});
  const std::optional<Snippet> reduced = members.scalar("reduced");
  if (reduced && reduced->text != "true" && reduced->text != "false") reduced->fail("'reduced' must be true or false");
  statement.claim = {reduced && reduced->text == "true" ? BasisKind::reduced : BasisKind::minimal};
  if (const std::optional<Snippet> degree = members.scalar("truncated_at_degree")) {
    statement.claim = truncated_at(degree->text);
    if (!statement.claim) degree->fail("'truncated_at_degree' must be a whole number");
  }
  if (const std::optional<Snippet> checksum = members.scalar("checksum")) statement.checksum = checksum->text;
}

Statement statement_of(const Node& root) {
  if (root.kind != NodeKind::object) {
    root.snippet.fail(
        R"(expected an object such as {"polys": ["x"]}; several ideals follow one another, not in a list)");
  }
  const Members members(root);
  check_format_and_kind(members);
  if (const auto kind = members.scalar("kind"); kind && kind->text == "division") {
    members.allow_only({"format", "kind", "name", "field", "vars", "order", "polys", "certainty", "quotients"});
  } else {
    members.allow_only({"format", "kind", "name", "field", "vars", "order", "polys", "certainty", "basis"});
  }
  Statement statement;
  if (const std::optional<Snippet> name = members.scalar("name")) statement.name = name->text;
  statement.field = members.scalar("field");
  statement.order = members.scalar("order");
  if (const Node* vars = members.find("vars")) {
    statement.variables = vars->kind == NodeKind::scalar ? std::vector{vars->snippet} : strings_of(*vars, "vars");
  }
  if (const std::optional<Snippet> certainty = members.scalar("certainty"))
    statement.certainty = parse_certainty(*certainty);
  if (const Node* basis = members.find("basis")) read_basis(*basis, statement);
  const Node* polys = members.find("polys");
  if (polys == nullptr) root.snippet.fail("the list 'polys' is missing; for the zero ideal it is []");
  statement.polynomials = strings_of(*polys, "polys");
  return statement;
}

}  // namespace

void TreeBuilder::add(Node node) {
  if (open_.empty()) {
    root_ = std::move(node);
  } else {
    open_.back().children.push_back(std::move(node));
  }
}

void TreeBuilder::open(NodeKind kind, const Snippet& place) {
  if (open_.size() == kMaxTreeNesting) {
    place.pass_limit(place.text.data(),
                     "lists and objects nest deeper than the limit of " + std::to_string(kMaxTreeNesting));
  }
  open_.push_back({kind, place});
}

const Node& TreeBuilder::close() {
  Node node = std::move(open_.back());
  open_.pop_back();
  add(std::move(node));
  return open_.empty() ? root_ : open_.back().children.back();
}

Snippet TreeBuilder::copy(std::string text, const Snippet& place) {
  return {place.source, *copies_.emplace_back(std::make_unique<std::string>(std::move(text))), place.text.data()};
}

Statement TreeBuilder::take_statement() {
  Statement statement = statement_of(root_);
  statement.copies = std::move(copies_);
  return statement;
}

}  // namespace gb::formats
