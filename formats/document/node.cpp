#include "formats/document/node.hpp"

#include <algorithm>
#include <numeric>

#include "formats/input/characters.hpp"

namespace gb::formats {
namespace {

// How many letters must be added, dropped or changed.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

[[noreturn]] void refuse_key(const Snippet& key, const std::vector<std::string_view>& keys) {
  const std::string typed = lower_case(abridged(key.text));
  std::size_t least = std::clamp<std::size_t>(typed.size() / 2, 1, 3) + 1;
  std::string known;
  std::string suggestion;
  for (const std::string_view name : keys) {
    known += (known.empty() ? "" : ", ") + std::string(name);
    const bool is_short_form = typed.size() >= 3 && name.starts_with(typed);
    const std::size_t distance = is_short_form ? 1 : edit_distance(typed, name);
    if (distance >= least) continue;
    least = distance;
    suggestion = name;
  }
  key.fail("unknown key " + cited(key.text) + (suggestion.empty() ? "" : "; did you mean " + cited(suggestion) + "?") +
           " (the keys are " + known + ")");
}

}  // namespace

void Members::allow_only(const std::vector<std::string_view>& keys) const {
  for (std::size_t i = 0; i < object_.children.size(); i += 2) {
    const Snippet& key = object_.children[i].snippet;
    if (std::ranges::find(keys, key.text) == keys.end()) refuse_key(key, keys);
    if (position(key.text) != i) key.fail("the key " + cited(key.text) + " is repeated");
  }
}

const Node* Members::key_node(std::string_view key) const {
  const std::size_t i = position(key);
  return i < object_.children.size() ? &object_.children[i] : nullptr;
}

const Node* Members::find(std::string_view key) const {
  const std::size_t i = position(key) + 1;
  return i < object_.children.size() && object_.children[i].kind != NodeKind::null ? &object_.children[i] : nullptr;
}

const Node& Members::require(std::string_view key) const {
  const Node* node = find(key);
  if (node == nullptr) object_.snippet.fail("the key " + cited(key) + " is missing");
  return *node;
}

std::optional<Snippet> Members::scalar(std::string_view key) const {
  const Node* node = find(key);
  if (node == nullptr) return std::nullopt;
  if (node->kind != NodeKind::scalar) node->snippet.fail(cited(key) + " must be a single value, not a collection");
  return node->snippet;
}

std::optional<bool> Members::boolean(std::string_view key) const {
  const std::optional<Snippet> word = scalar(key);
  if (!word) return std::nullopt;
  if (word->text != "true" && word->text != "false") word->fail(cited(key) + " must be true or false");
  return word->text == "true";
}

std::size_t Members::position(std::string_view key) const {
  std::size_t i = 0;
  while (i < object_.children.size() && object_.children[i].snippet.text != key) i += 2;
  return i;
}

const std::vector<Node>& items_of(const Members& members, std::string_view key, NodeKind kind) {
  const Node& list = members.require(key);
  const auto wrong = std::ranges::find_if(list.children, [&](const Node& item) { return item.kind != kind; });
  if (list.kind != NodeKind::list || wrong != list.children.end()) {
    (list.kind != NodeKind::list ? list : *wrong)
        .snippet.fail(cited(key) + " must be a list of " + (kind == NodeKind::list ? "lists" : "objects"));
  }
  return list.children;
}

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

}  // namespace gb::formats
