// Runs the ```console blocks of README.md and docs/*.md.
//
// A line that starts with "$ " is a command. It goes on after a final \ or |, and in lines that start with "> ". What
// follows is its standard output and error together; a line "..." there stands for any lines. The commands of a page
// run in one shell, in a scratch directory that holds a copy of examples/.
//
// So do those in the last column of a table, if it is headed "gbtools". They must give an answer, with exit code 0
// or 1. Options that stand there alone are tried on gb-basis.
#include <algorithm>
#include <span>
#include <sstream>

#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string>;

struct ShownCommand {
  std::size_t line = 0;
  std::string text;
  Lines output = {};
};

Lines split(const std::string& text, char terminator) {
  Lines pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, terminator);) pieces.push_back(piece);
  return pieces;
}

void add_line(std::vector<ShownCommand>& commands, std::size_t number, const std::string& line) {
  if (line.starts_with("$ ")) return commands.push_back({number, line.substr(2)});
  ASSERT_FALSE(commands.empty()) << "line " << number << " follows no command";
  ShownCommand& command = commands.back();
  if (command.output.empty() && (line == ">" || line.starts_with("> "))) {
    command.text += "\n" + line.substr(std::min<std::size_t>(2, line.size()));
  } else if (command.text.ends_with('\\') || command.text.ends_with('|')) {
    command.text += "\n" + line;
  } else {
    command.output.push_back(line);
  }
}

void add_row(std::vector<ShownCommand>& commands, std::size_t number, const std::string& row) {
  const Lines pieces = split(row.substr(row.rfind(" | ") + 1), '`');
  for (std::size_t i = 1; i < pieces.size(); i += 2) {
    std::string text = pieces[i].starts_with('-') ? "gb-basis -e 'x*y - z' " + pieces[i] : pieces[i];
    for (std::size_t bar = 0; (bar = text.find("\\|")) != std::string::npos;) text.erase(bar, 1);
    commands.push_back({number, "{ " + text + "; } > .log 2>&1 || [ $? = 1 ] || { echo failed; cat .log; }"});
  }
}

std::vector<ShownCommand> commands_in(const std::string& page) {
  std::vector<ShownCommand> commands;
  bool is_in_block = false;
  bool is_in_table = false;
  std::size_t number = 0;
  for (const std::string& line : split(page, '\n')) {
    ++number;
    if (line.starts_with("```")) {
      is_in_block = line == "```console";
    } else if (is_in_block) {
      add_line(commands, number, line);
    } else if (is_in_table && line.starts_with("| ")) {
      add_row(commands, number, line);
    } else if (!line.starts_with("|-")) {
      is_in_table = line.ends_with("| gbtools |");
    }
  }
  return commands;
}

bool fits(std::span<const std::string> shown, std::span<const std::string> actual) {
  if (shown.empty()) return actual.empty();
  if (shown[0] == "...") return fits(shown.subspan(1), actual) || (!actual.empty() && fits(shown, actual.subspan(1)));
  return !actual.empty() && shown[0] == actual[0] && fits(shown.subspan(1), actual.subspan(1));
}

// What differs from the page; empty if nothing does.
std::string differences_in(const std::string& page) {
  const std::vector<ShownCommand> commands = commands_in(page);
  // A NUL ends each output, and $? survives it.
  std::string script = "exec 2>&1; end_output() { local code=$?; printf '\\0'; return $code; }\n";
  for (const ShownCommand& command : commands) script += command.text + "\nend_output\n";
  const Shell shell;
  fs::copy(fs::path(GB_SOURCE_DIR) / "examples", shell.directory() / "examples", fs::copy_options::recursive);
  Lines outputs = split(shell.run(script).out, '\0');
  outputs.resize(commands.size(), "(the shell had ended)");

  std::string differences;
  for (std::size_t i = 0; i < commands.size(); ++i) {
    if (fits(commands[i].output, split(outputs[i], '\n'))) continue;
    differences += "line " + std::to_string(commands[i].line) + ": $ " + commands[i].text + "\n" + outputs[i];
  }
  return differences;
}

TEST(SlowDocs, TheCommandsPrintWhatThePagesShow) {
  std::vector<fs::path> pages{fs::path(GB_SOURCE_DIR) / "README.md"};
  EXPECT_FALSE(commands_in(contents_of(pages[0])).empty());
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(fs::path(GB_SOURCE_DIR) / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  const bool has_cluster_tools = Shell().run("hash gb-mpi mpirun parallel").code == 0;
  for (const fs::path& page : pages) {
    if (page.filename() == "clusters.md" && !has_cluster_tools) continue;
    const std::string differences = differences_in(contents_of(page));
    EXPECT_TRUE(differences.empty()) << page << " should show:\n" << differences;
  }
}

TEST(Docs, AWrongPageIsNoticed) {
  EXPECT_EQ(differences_in("```console\n$ seq 4 |\n  cat; false\n1\n...\n4\n$ echo $?\n1\n```\n"), "");
  EXPECT_EQ(differences_in("```console\n$ cat <<E\n> a\n> E\na\n```\n```sh\n$ echo b\n```\n"), "");
  EXPECT_EQ(differences_in("```console\n$ seq 2\n...\n1\n```\n"), "line 2: $ seq 2\n1\n2\n");
}

TEST(Docs, AWrongTableIsNoticed) {
  const std::string table = "| Other | gbtools |\n|---|---|\n| `exit` | `echo x \\| gb-member -p 1`, `--order lex` |\n";
  EXPECT_EQ(commands_in(table + "\n| a | `exit` |\n").size(), 2U);
  EXPECT_EQ(differences_in(table), "");
  EXPECT_THAT(differences_in(table + "| a | `--order best` |\n"), StartsWith("line 4: "));
  EXPECT_GT(commands_in(contents_of(GB_SOURCE_DIR "/docs/equivalents.md")).size(), 50U);
}

TEST(Docs, TheDemoRunsAndEveryExampleHasABasis) {
  const Shell shell;
  const std::string examples = "'" GB_SOURCE_DIR "/examples'";
  EXPECT_THAT(shell.output_of("bash " + examples + "/demo.sh"), HasSubstr("\ny^4 - 4*y^2 + 1\n"));
  EXPECT_THAT(shell.output_of("gb-basis " + examples + "/*.{gb,json}"), HasSubstr("\ny^2 - x*z\n"));
}

}  // namespace
}  // namespace gb::test
