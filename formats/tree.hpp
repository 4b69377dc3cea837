// Builds the tree of a JSON or YAML document, and finds the keys of an ideal in it.
#pragma once

#include <vector>

#include "formats/statement.hpp"

namespace gb::formats {

// Grows a tree from the events of a parser.
class TreeBuilder {
 public:
  void add(Node node);
  // Throws a LimitError past kMaxTreeNesting.
  void open(NodeKind kind, const Snippet& place);
  const Node& close();
  // A scalar whose text is not in the source, and whose errors point at `place`.
  Snippet copy(std::string text, const Snippet& place);

  // Reads the keys of an ideal, refusing any that is unknown or repeated. This uses the builder up.
  Statement take_statement();

 private:
  Node root_;
  std::vector<Node> open_;
  std::vector<std::unique_ptr<std::string>> copies_;
};

}  // namespace gb::formats
