#include "tools/manual/completion.hpp"
#include "tools/options/help.hpp"

namespace gb::tools::manual {
namespace {

// The function named after a tool sets what each option and operand takes: <file>, <dir>, <nothing>, or a list of
// words.
constexpr const char* kBashDriver = R"bash(
_gbtools_complete() {
  local -A options
  local -a operands words=()
  local syntax=_gbtools_${1##*/} line=${COMP_LINE:0:COMP_POINT} rest word takes='<nothing>' position=0 ended=
  "$syntax"

  # Bash cuts words at = and :, as in --set a=2. Where the line has no space, the pieces are joined again.
  for word in "${COMP_WORDS[@]:0:COMP_CWORD}"; do
    if [[ $line == [[:space:]]* || ${#words[@]} == 0 ]]; then words+=("$word"); else words[-1]+=$word; fi
    line=${line#*"$word"}
  done
  if [[ $line == [[:space:]]* ]]; then words+=("${line#"${line%%[![:space:]]*}"}"); else words[-1]+=$line; fi

  for word in "${words[@]:1:${#words[@]}-2}"; do
    if [[ $takes != '<nothing>' ]]; then
      takes='<nothing>'
    elif [[ $word == *[\<\>] ]]; then
      takes='<file>'
    elif [[ ! $ended && $word == -- ]]; then
      ended=yes
    elif [[ ! $ended && $word == -?* ]]; then
      takes=${options[$word]-<nothing>}
    elif ((position++ == 0)) && declare -F "${syntax}_$word" >/dev/null; then
      syntax+=_$word position=0
      "$syntax"
    fi
  done

  word=${words[-1]}
  if [[ $takes != '<nothing>' ]]; then
    :
  elif [[ $word =~ ^[0-9\&]?[\<\>] ]]; then
    takes='<file>'
  elif [[ ! $ended && $word == --*=* ]]; then
    takes=${options[${word%%=*}]-}
  elif [[ ! $ended && $word == -* ]]; then
    takes=${!options[*]}
  else
    takes=${operands[position]-$rest}
  fi

  COMPREPLY=()
  case $takes in
    '<file>') compopt -o default ;;
    '<dir>') compopt -o dirnames ;;
    '<nothing>') ;;
    *) mapfile -t COMPREPLY < <(compgen -W "$takes" -- "$2") ;;
  esac
}
)bash";

std::string bash_value(const Option& option) {
  const ValueKind kind = value_kind(option);
  if (kind == ValueKind::none) return "'<nothing>'";
  if (kind == ValueKind::other) return shell_word(offered_values(option));
  return kind == ValueKind::file ? "'<file>'" : "'<dir>'";
}

std::string bash_syntax(const std::string& name, const Tool& tool) {
  std::string text = "\n_gbtools_" + name + "() {\n  options=(\n";
  for (const Option& option : offered_options(tool)) {
    for (const std::string& spelling : spellings_of(option)) {
      text += "    [" + spelling + "]=";
      text += bash_value(option) + "\n";
    }
  }
  text += "  )\n  operands=(";
  for (const Option& operand : tool.operands) text += bash_value(operand) + " ";
  text += tool.reads_ideals ? ")\n  rest='<file>'\n}\n" : ")\n  rest=\n}\n";
  for (std::size_t i = 0; i < tool.subcommands.size(); ++i) {
    text += bash_syntax(name + "_" + tool.operands.front().choices.at(i), tool.subcommands[i]);
  }
  return text;
}

}  // namespace

std::string bash_completion(const Tool& tool) {
  return "# Completion of " + tool.name + " for bash.\n" + bash_syntax(tool.name, tool) + kBashDriver +
         "\ncomplete -F _gbtools_complete " + tool.name + "\n";
}

}  // namespace gb::tools::manual
