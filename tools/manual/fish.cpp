#include "tools/manual/completion.hpp"
#include "tools/options/help.hpp"

namespace gb::tools::manual {
namespace {

constexpr const char* kFishCounter = R"fish(
# Compares the number of operands so far, as test does. The other arguments are the options that take a value.
function __gbtools_operands -a comparison number
    set -l count 0
    set -l skips yes
    for word in (commandline -opc)
        if test $skips = yes
            set skips no
        else if contains -- $word $argv[3..]
            set skips yes
        else if not string match -qr -- '^-.' $word
            set count (math $count + 1)
        end
    end
    test $count $comparison $number
end

)fish";

std::string fish_value(const Option& option) {
  const ValueKind kind = value_kind(option);
  if (kind == ValueKind::none) return "";
  if (kind == ValueKind::file) return " -F";
  if (kind == ValueKind::directory)
    return " -f -a '(__fish_complete_directories (commandline -ct | string replace -r -- \"^--[^=]*=\" \"\"))'";
  const std::string values = offered_values(option);
  return values.empty() ? " -f" : " -f -a " + shell_word(values);
}

// `start` begins each line.
std::string fish_options(const std::string& start, const Tool& tool) {
  std::string text;
  for (const Option& option : offered_options(tool)) {
    text += start;
    for (const std::string& spelling : spellings_of(option)) {
      text += spelling.starts_with("--") ? " -l " + spelling.substr(2) : " -s " + spelling.substr(1);
    }
    text += (value_kind(option) == ValueKind::none ? "" : " -r") + fish_value(option);
    text += " -d " + shell_word(option.help) + "\n";
  }
  return text;
}

std::string fish_operands(const std::string& start, const Tool& tool) {
  std::string with_values;
  for (const Option& option : offered_options(tool)) {
    if (value_kind(option) == ValueKind::none) continue;
    for (const std::string& spelling : spellings_of(option)) with_values += " " + spelling;
  }
  std::string text = tool.reads_ideals ? "" : start + " -f\n";
  for (std::size_t i = 0; i < tool.operands.size(); ++i) {
    const Option& operand = tool.operands[i];
    text += start + " -n '__gbtools_operands -eq " + std::to_string(i);
    text += with_values + "'" + fish_value(operand) + "\n";
  }
  return text;
}

}  // namespace

std::string fish_completion(const Tool& tool) {
  const std::string start = "complete -c " + tool.name;
  std::string text = "# Completion of " + tool.name + " for fish.\n" + (tool.operands.empty() ? "" : kFishCounter) +
                     fish_operands(start, tool) + fish_options(start, tool);
  for (std::size_t i = 0; i < tool.subcommands.size(); ++i) {
    const std::string condition = " -n '__fish_seen_subcommand_from " + tool.operands.front().choices.at(i) + "'";
    text += fish_options(start + condition, tool.subcommands[i]);
  }
  return text;
}

}  // namespace gb::tools::manual
