#include "tools/common/help.hpp"

#include <algorithm>
#include <sstream>

namespace gb::tools {
namespace {

constexpr std::size_t kHelpColumn = 20;
constexpr std::size_t kWidth = 80;

std::string entry(const std::string& term, const std::string& help) {
  std::string text;
  std::string line = "  " + term + " ";
  std::istringstream words(help);
  for (std::string word; words >> word;) {
    if (line.size() + 1 + word.size() > kWidth) text += std::exchange(line, "") + "\n";
    line.resize(std::max(line.size(), kHelpColumn), ' ');
    line += " " + word;
  }
  return text + line + "\n";
}

std::string entry(const Option& option) {
  std::string term = option.names;
  if (const std::size_t comma = term.find(','); comma != std::string::npos) term.insert(comma + 1, " ");
  if (!term.empty() && !option.value_name.empty()) term += " ";
  return entry(term + option.value_name,
               option.choices.empty() ? option.help : option.help + ": " + comma_separated(option.choices));
}

}  // namespace

std::string help_text(const Tool& tool, const std::vector<Option>& options) {
  std::string text = "Usage: " + tool.name + " [options]";
  for (const Option& operand : tool.operands) text += " " + operand.value_name;
  text += (tool.reads_ideals ? " [FILE...]\n" : "\n") + tool.summary + "\n\n";
  for (const Option& operand : tool.operands) text += entry(operand);
  if (tool.reads_ideals) text += entry("FILE", "Ideals to read; with no file, or -, standard input");
  text += "\nOptions:\n";
  for (const Option& option : options) text += entry(option);
  text += entry("-h, --help", "Show this help") + entry("--version", "Show the version");
  const std::string answers = tool.meaning_of_no.empty() ? "0 done, " : "0 yes, 1 " + tool.meaning_of_no + ",\n  ";
  return text + "\nExample:\n  " + tool.example + "\n\nExit codes: " + answers +
         "2 bad input or usage, 3 a limit was reached, 4 a bug.\n";
}

}  // namespace gb::tools
