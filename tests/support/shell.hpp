// Runs the real executables as a user does: from bash, in a scratch directory, with the tools on the PATH.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace gb::test {

struct Outcome {
  int code = 0;  // as a shell gives it: 128 + N after signal N
  std::string out = {};
  std::string err = {};
  friend bool operator==(const Outcome&, const Outcome&) = default;
  friend std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);
};

std::string contents_of(const std::filesystem::path& file);

// Polls until the condition holds. False if it never does, after a wait that only a hang could exhaust.
bool eventually(const std::function<bool()>& condition);

// A script that is running, with `pipefail` set and an empty standard input. It does not outlive this object.
class Script {
 public:
  // Its standard output and error are kept in `captures`.
  Script(const std::string& text, const std::filesystem::path& directory, std::filesystem::path captures);
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;
  ~Script();

  // To all its processes, as a terminal does.
  void send(int signal_number) const;
  [[nodiscard]] std::string output_so_far() const { return contents_of(captures_ / "out"); }
  Outcome wait();

 private:
  std::filesystem::path captures_;
  pid_t process_ = 0;
};

// A directory that starts empty and is removed at the end.
class Shell {
 public:
  Shell();
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell();

  // One at a time.
  [[nodiscard]] Script start(const std::string& script) const { return {script, directory(), root_}; }
  [[nodiscard]] Outcome run(const std::string& script) const { return start(script).wait(); }
  // The standard output of a script that must succeed and write nothing to standard error.
  [[nodiscard]] std::string output_of(const std::string& script) const;

  [[nodiscard]] std::filesystem::path directory() const { return root_ / "directory"; }
  void write(const std::string& file, const std::string& contents) const;
  [[nodiscard]] std::string read(const std::string& file) const { return contents_of(directory() / file); }
  // Sorted, hidden ones too.
  [[nodiscard]] std::vector<std::string> files() const;

 private:
  std::filesystem::path root_;
};

}  // namespace gb::test
