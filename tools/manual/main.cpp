// Usage: write-manual DIRECTORY VERSION DATE OVERVIEW TOOL...
// A step of the build: writes the man pages and completions of those tools. OVERVIEW is the fixed part of gbtools(7).
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

#include "tools/commands/commands.hpp"
#include "tools/manual/completion.hpp"
#include "tools/manual/man_pages.hpp"

namespace gb::tools::manual {
namespace {

namespace fs = std::filesystem;

void save(const fs::path& path, const std::string& text) {
  fs::create_directories(path.parent_path());
  if (!(std::ofstream(path) << text << std::flush)) throw std::runtime_error("cannot write " + path.string());
}

void write_manual(const std::vector<std::string>& arguments) {
  const fs::path directory = arguments.at(0);
  const Edition edition{arguments.at(1), arguments.at(2)};
  std::ostringstream overview;
  if (!(overview << std::ifstream(arguments.at(3)).rdbuf())) throw std::runtime_error("cannot read " + arguments[3]);

  Command unused;
  std::vector<Tool> tools{mpi_tool(unused)};
  for (const auto command : {GB_COMMANDS}) tools.push_back(command().tool);
  std::erase_if(tools,
                [&](const Tool& tool) { return std::count(arguments.begin() + 4, arguments.end(), tool.name) == 0; });
  std::ranges::sort(tools, {}, &Tool::name);

  for (const Tool& tool : tools) {
    save(directory / "man1" / (tool.name + ".1"), man_page(tool, edition));
    save(directory / "bash" / tool.name, bash_completion(tool));
    save(directory / "zsh" / ("_" + tool.name), zsh_completion(tool));
    save(directory / "fish" / (tool.name + ".fish"), fish_completion(tool));
  }
  save(directory / "man7/gbtools.7", overview_page(tools, overview.str(), edition));
}

}  // namespace
}  // namespace gb::tools::manual

int main(int argc, char** argv) {
  try {
    gb::tools::manual::write_manual({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "write-manual: error: " << error.what() << "\n";
    return 1;
  }
}
