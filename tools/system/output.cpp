#include "tools/system/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <system_error>

#include "tools/system/process.hpp"

namespace gb::tools {
namespace {

namespace fs = std::filesystem;

// The N of /dev/fd/N. Such a path means the open file, with its position: replacing what it points to would lose
// whatever else has been written there.
std::optional<int> descriptor_named_by(const fs::path& path) {
  std::error_code ignored;
  if (!fs::equivalent(path.parent_path(), "/dev/fd", ignored)) return std::nullopt;
  const std::string digits = path.filename();
  int number = -1;
  const char* end = digits.data() + digits.size();
  return std::from_chars(digits.data(), end, number).ptr == end ? number : -1;
}

// Unlike fs::canonical, this follows a link to a file that does not exist yet. A loop is left for stat to report.
fs::path follow_links(fs::path path) {
  constexpr int kMostLinks = 64;
  for (int i = 0; i < kMostLinks && !descriptor_named_by(path); ++i) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

int duplicate_for_writing(int descriptor) {
  const int flags = fcntl(descriptor, F_GETFL);
  if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY) return dup(descriptor);
  errno = EBADF;
  return -1;
}

// As far as we may: only root can give a file away, and some file systems have no modes.
void copy_ownership_and_mode(const struct stat& from, int to) {
  if (fchown(to, from.st_uid, from.st_gid) != 0) {
    [[maybe_unused]] const int failed = fchown(to, static_cast<uid_t>(-1), from.st_gid);
  }
  fchmod(to, from.st_mode & 0777);
}

}  // namespace

Output::Output(const std::string& path) : name_(path == "-" ? "standard output" : "'" + path + "'") {
  const fs::path target = path == "-" ? fs::path() : follow_links(path);
  if (const std::optional<int> number = path == "-" ? STDOUT_FILENO : descriptor_named_by(target)) {
    adopt(duplicate_for_writing(*number));
    return;
  }
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (exists && !S_ISREG(status.st_mode)) {
    adopt(open(path.c_str(), O_WRONLY | O_NOCTTY));
    return;
  }
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT || !target.has_filename()) {
    throw OutputError(name_, errno);
  }
  target_ = target;
  open_draft();
  discard_draft();
}

void Output::adopt(int descriptor) {
  if (descriptor < 0) throw OutputError(name_, errno);
  file_.emplace(descriptor, name_);
}

void Output::open_draft() {
  struct stat old {};
  const bool replaces = stat(target_.c_str(), &old) == 0;
  for (unsigned attempt = 0;; ++attempt) {
    draft_ = target_.parent_path() / (".gb-" + std::to_string(getpid()) + "-" + std::to_string(attempt) + ".tmp");
    set_unfinished_file(draft_.c_str());  // first, so that there is no moment at which a signal would miss it
    const int descriptor = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL, replaces ? 0600 : 0666);
    if (descriptor >= 0) {
      if (replaces) copy_ownership_and_mode(old, descriptor);
      return adopt(descriptor);
    }
    const int cause = errno;
    set_unfinished_file(nullptr);
    draft_.clear();
    if (cause != EEXIST) throw OutputError(name_, cause);
  }
}

void Output::write(std::string_view bytes) {
  if (!file_) open_draft();
  file_->write(bytes);
}

void Output::commit() {
  if (!file_) open_draft();
  file_->close();
  if (draft_.empty()) return;
  if (std::rename(draft_.c_str(), target_.c_str()) != 0) throw OutputError(name_, errno);
  set_unfinished_file(nullptr);
  draft_.clear();
}

bool Output::discard_draft() {
  if (draft_.empty()) return false;
  file_.reset();
  unlink(draft_.c_str());
  set_unfinished_file(nullptr);
  draft_.clear();
  return true;
}

}  // namespace gb::tools
