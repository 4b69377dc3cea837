// The journal of one computation, as a file that only grows.
//
// A process locks the file just while it writes. It first takes in what others have added, and leaves out the records
// that are there already. So identical jobs can share a file, and a process that is killed holds up nobody.
#pragma once

#include <vector>

#include "formats/native/checkpoint.hpp"
#include "tools/run/checkpoint_directory.hpp"
#include "tools/system/descriptor.hpp"

namespace gb::tools {

class CheckpointFile final : public Journal {
 public:
  CheckpointFile(CheckpointDirectory& directory, const Digest& key);
  CheckpointFile(const CheckpointFile&) = delete;
  CheckpointFile& operator=(const CheckpointFile&) = delete;
  ~CheckpointFile() override;

  void keep(const Digest& label, std::string record) override;

 private:
  using Clock = std::chrono::steady_clock;

  std::optional<std::string> find(const Digest& label) override;
  void discard(const Digest& label) override;

  bool try_path();
  bool open_file(int flags);
  bool scan();
  void note(const std::string& trouble) { directory_.note("the checkpoint '" + path_ + "' " + trouble); }
  void note_damage() { note("is damaged: what is lost will be computed again"); }
  [[nodiscard]] bool is_due() const { return Clock::now() - last_write_ >= directory_.interval(); }
  void write_waiting();
  bool append_waiting();

  CheckpointDirectory& directory_;
  std::mutex mutex_;
  std::string path_;
  std::optional<Descriptor> file_;  // once it exists
  formats::CheckpointIndex index_;
  std::vector<std::pair<Digest, std::string>> waiting_;
  Clock::time_point last_write_ = Clock::now();
  bool can_write_ = false;
  bool waits_for_lock_ = true;
};

}  // namespace gb::tools
