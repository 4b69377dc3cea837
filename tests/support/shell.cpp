#include "support/shell.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>
#include <thread>

namespace gb::test {
namespace {

namespace fs = std::filesystem;

// Tests may run as root, on one core, side by side, and with no network.
constexpr const char* kForMpirun =
    "export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 "
    "OMPI_MCA_orte_tmpdir_base=\"$2\" PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe OMPI_MCA_btl=^tcp";

int checked(int result, const char* call) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), call);
  return result;
}

int create(const fs::path& file) {
  return checked(open(file.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600), "open");
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
  return stream << "exit code " << outcome.code << "\nstandard output:\n"
                << outcome.out << "\nstandard error:\n"
                << outcome.err;
}

std::string contents_of(const fs::path& file) {
  std::ostringstream contents;
  contents << std::ifstream(file, std::ios::binary).rdbuf();
  return contents.str();
}

bool eventually(const std::function<bool()>& condition) {
  for (int attempt = 0; attempt < 6000; ++attempt) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return false;
}

Script::Script(const std::string& text, const fs::path& directory, fs::path captures) : captures_(std::move(captures)) {
  // The limit on CPU time ends an endless computation whose test was killed.
  const std::string script =
      "PATH=\"$1:$PATH\"; unset GB_VECTOR; ulimit -t 240; " + std::string(kForMpirun) + "; shift 2\n" + text;
  const int in = checked(open("/dev/null", O_RDONLY | O_CLOEXEC), "open");
  const int out = create(captures_ / "out");
  const int err = create(captures_ / "err");
  process_ = checked(fork(), "fork");
  if (process_ == 0) {
    setpgid(0, 0);
    for (const int number : {SIGINT, SIGHUP, SIGTERM, SIGPIPE}) std::signal(number, SIG_DFL);
    dup2(in, STDIN_FILENO);
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
    if (chdir(directory.c_str()) == 0) {
      execlp("bash", "bash", "-o", "pipefail", "-c", script.c_str(), "bash", GB_BIN_DIR, captures_.c_str(), nullptr);
    }
    _exit(127);
  }
  setpgid(process_, process_);
  for (const int descriptor : {in, out, err}) close(descriptor);
}

Script::~Script() {
  if (process_ == 0) return;
  send(SIGKILL);
  waitpid(process_, nullptr, 0);
}

void Script::send(int signal_number) const {
  if (process_ != 0) kill(-process_, signal_number);
}

Outcome Script::wait() {
  int status = 0;
  checked(waitpid(process_, &status, 0), "waitpid");
  process_ = 0;
  const int code = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
  return {code, output_so_far(), contents_of(captures_ / "err")};
}

Shell::Shell() {
  std::string pattern = fs::temp_directory_path() / "gb-test-XXXXXX";
  checked(mkdtemp(pattern.data()) != nullptr ? 0 : -1, "mkdtemp");
  root_ = pattern;
  fs::create_directory(directory());
}

Shell::~Shell() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string Shell::output_of(const std::string& script) const {
  const Outcome outcome = run(script);
  EXPECT_TRUE(outcome.code == 0 && outcome.err.empty()) << script << "\n" << outcome;
  return outcome.out;
}

void Shell::write(const std::string& file, const std::string& contents) const {
  std::ofstream(directory() / file, std::ios::binary) << contents;
}

std::vector<std::string> Shell::files() const {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(directory())) names.push_back(entry.path().filename());
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace gb::test
