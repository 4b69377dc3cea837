// Man pages and completions, in the programs that read them.
#include "tools/manual/completion.hpp"
#include "tools/commands/commands.hpp"
#include "tools/manual/man_pages.hpp"
#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

constexpr const char* kAwkwardText = R"(.Gröbner's "x^2" \fB \ [a]: $(echo run) `b` --c)";

tools::Tool awkward_tool() {
  return {.name = "gb-odd",
          .summary = std::string(kAwkwardText) + ". More.",
          .example = std::string(kAwkwardText) + "\n'quoted",
          .options = {{"--quirk", "A:B", kAwkwardText, nullptr, {"yes", "no"}}, {"--quiz", "", "Plain"}}};
}

class Completion : public ToolTest {
 protected:
  void write_scripts(const std::string& prefix, const std::string& suffix, std::string (*script)(const tools::Tool&)) {
    std::filesystem::create_directory(directory() / "scripts");
    tools::Command unused;
    for (const tools::Tool& tool : {tools::solve_command().tool, tools::ideal_command().tool, tools::gen_command().tool,
                                    tools::mpi_tool(unused), awkward_tool()}) {
      write(std::string("scripts/").append(prefix).append(tool.name).append(suffix), script(tool));
    }
    std::filesystem::create_directory(directory() / "data");
    write("dart board.gb", "");
    write("sum.gb", "");
  }

  // Types each line and a tab, and compares the arguments that the tool gets.
  void expect_completions(const std::string& shell, const std::string& setup) {
    static const std::vector<std::pair<std::string, std::string>> kCases{
        {"gb-solve --rat", "--rational"},
        {"gb-solve --to js", "--to json"},
        {"gb-solve --to=js", "--to=json"},
        {"gb-solve --order grev", "--order grevlex"},
        {"gb-solve --real dar", "--real dart board.gb"},
        {"gb-solve -o dar", "-o dart board.gb"},
        {"gb-solve --out-dir da", "--out-dir data"},
        {"gb-solve --checkpoint=da", "--checkpoint=data"},
        {"gb-solve --digits dar", "--digits dar"},
        {"gb-ideal su", "sum"},
        {"gb-ideal sum su", "sum sum.gb"},
        {"gb-ideal --set a=2 -e 'x y' -q su", "--set a=2 -e x y -q sum"},
        {"gb-ideal -o su", "-o sum.gb"},
        {"gb-gen kat", "katsura"},
        {"gb-gen katsura 3 dar", "katsura 3 dar"},
        {"gb-mpi el", "eliminate"},
        {"gb-mpi solve --dig", "solve --digits"},
        {"gb-mpi basis --dig", "basis --dig"},
        {"gb-mpi basis --algorithm bu", "basis --algorithm buchberger"},
        {"gb-mpi solve dar", "solve dart board.gb"},
        {"gb-odd --quirk y", "--quirk yes"}};
    std::string typed = setup + "\n";
    std::string expected;
    for (const auto& [line, arguments] : kCases) {
      typed += line + "\t\n";
      expected += arguments + "\n";
    }
    write("typed", typed + "exit\n");
    // The tools are stand-ins that note their arguments.
    const Outcome outcome = run(R"(
      mkdir bin; printf '#!/bin/sh\necho "$*" >> log\n' > bin/note; chmod +x bin/note
      for tool in solve ideal gen mpi odd; do ln -s note bin/gb-$tool; done
      export PATH=$PWD/bin:$PATH HOME=$PWD TERM=xterm LC_ALL=C.UTF-8 INPUTRC=/dev/null
      )" + shell + " >&2; sed 's|/$||' log");
    EXPECT_EQ(outcome.out, expected) << outcome.err;
  }

  [[nodiscard]] bool lacks(const std::string& programs) const { return run("hash " + programs).code != 0; }
};

TEST_F(Completion, InBash) {
  write_scripts("", "", tools::manual::bash_completion);
  expect_completions("bash --norc -i < typed", "for script in scripts/*; do . $script; done");
}

TEST_F(Completion, InZsh) {
  if (lacks("zsh")) GTEST_SKIP() << "zsh is not installed";
  write_scripts("_", "", tools::manual::zsh_completion);
  // Its line editor needs a terminal. Each line waits until the editor starts, which turns on bracketed paste.
  write("type.zsh", R"zsh(
    zmodload zsh/zpty
    zpty shell zsh -f -i
    while IFS= read -r line; do zpty -r shell seen '*2004h*'; print -r -- $seen; zpty -w shell $line; done < typed
    zpty -r shell)zsh");
  expect_completions("timeout 100 zsh -f type.zsh", "fpath=(~/scripts $fpath); autoload compinit; compinit -u -D");
}

TEST_F(Completion, InFish) {
  if (lacks("fish")) GTEST_SKIP() << "fish is not installed";
  write_scripts("", ".fish", tools::manual::fish_completion);
  // It is asked what it would offer. As on a tab, only a sole candidate that starts with the word is taken.
  write("type.fish", R"fish(
    for script in scripts/*; source $script; end
    for line in (string match -r '.*(?=\t)' < typed)
        set word (string match -r -- '\S*$' $line)
        set offers (complete -C $line | cut -f 1 | string match -- "$word*")
        test (count $offers) = 1; and set line (string replace -r -- '\S*$' '' $line)(string escape -- $offers)
        eval $line
    end
    complete -C 'gb-odd --quir' > described)fish");
  expect_completions("fish --no-config type.fish", "");
  EXPECT_THAT(read("described"), HasSubstr(kAwkwardText));
}

using ManPages = Completion;

TEST_F(ManPages, TextStaysText) {
  if (lacks("mandoc")) GTEST_SKIP() << "mandoc is not installed";
  write("odd.1", tools::manual::man_page(awkward_tool(), {"1.0", "2020-01-31"}));
  const std::string page = output_of("mandoc -W warning -T utf8 -O width=200 odd.1 | sed 's/.\\x08//g'");
  EXPECT_THAT(page, AllOf(HasSubstr(std::string("gb-odd - ") + kAwkwardText + "\n"),
                          HasSubstr(std::string(kAwkwardText) + ": yes, no.\n"), HasSubstr(" 'quoted\n")));
}

TEST_F(ManPages, EachToolHasOneWithEveryOptionOfItsHelp) {
  const std::string faults = output_of(std::string("cd '" GB_BIN_DIR "'") + R"(
    for tool in *; do
      page=$(sed 's/\\-/-/g' ../manual/man1/$tool.1)
      for option in $($tool --help | grep -oP '^  \K(-\w, )?--?[\w-]+' | tr -d ,); do
        [[ $page == *"\\fB$option\\fR"* ]] || echo $tool lacks $option
      done
      grep -qF ".BR ${tool/-/\\-} " ../manual/man7/gbtools.7 || echo the overview lacks $tool
    done
    if hash mandoc 2> /dev/null; then mandoc -T lint -W warning ../manual/man?/*; fi)");
  EXPECT_EQ(faults, "");
}

}  // namespace
}  // namespace gb::test
