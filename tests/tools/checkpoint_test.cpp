#include <csignal>
#include <thread>

#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

// Every record is then written at once, so that short runs will do.
constexpr const char* kKeepAll = "export GB_CHECKPOINT_MS=0\n";

class CheckpointOption : public ToolTest {
 protected:
  [[nodiscard]] std::vector<std::string> kept_files() const {
    std::vector<std::string> names;
    std::error_code missing;
    for (const auto& entry : std::filesystem::directory_iterator(directory() / "d", missing)) {
      if (entry.path().extension() == ".ckpt") names.push_back("d" / entry.path().filename());
    }
    return names;
  }

  [[nodiscard]] std::uintmax_t kept_bytes() const {
    std::uintmax_t sum = 0;
    for (const std::string& name : kept_files()) sum += std::filesystem::file_size(directory() / name);
    return sum;
  }

  [[nodiscard]] Outcome keeping(const std::string& command) const {
    return run(kKeepAll + command + " --checkpoint d");
  }

  // Matrices and primes, by the account of -v.
  static std::size_t resumed(const Outcome& outcome) {
    std::size_t sum = 0;
    for (std::size_t i = 0; (i = outcome.err.find("resumed ", i)) != std::string::npos;)
      sum += std::stoul(outcome.err.substr(i += 8));
    return sum;
  }

  void expect_to_survive_kills(const std::string& command) const {
    const std::string expected = output_of(command);
    EXPECT_EQ(keeping(command + " -j 1"), (Outcome{0, expected}));
    const std::uintmax_t whole = kept_bytes();
    std::filesystem::remove_all(directory() / "d");
    for (const std::uintmax_t size : {std::uintmax_t{1}, whole / 16, whole / 4, whole / 2}) {
      Script script = start(kKeepAll + command + " --checkpoint d -o out -j " + (size == whole / 4 ? "2" : "1"));
      // The usual pause between looks is as long as a round.
      ASSERT_TRUE(eventually([&] {
        for (int look = 0; look < 100 && kept_bytes() < size; ++look) std::this_thread::yield();
        return kept_bytes() >= size;
      }));
      script.send(SIGKILL);
      EXPECT_EQ(script.wait().err, "");
    }
    const Outcome last = keeping("GB_VECTOR=portable " + command + " -v -j 3");
    EXPECT_EQ(last.out, expected);
    EXPECT_GE(resumed(last), 4U) << last.err;
    EXPECT_THAT(last.err, Not(HasSubstr("damaged")));
  }

  // Leaves one checkpoint, whose name it returns.
  std::string make_checkpoint() {
    expected_ = output_of("gb-gen cyclic 5 --field 32003 -o in.gb; gb-basis in.gb");
    EXPECT_EQ(keeping("gb-basis in.gb"), (Outcome{0, expected_}));
    return kept_files().at(0);
  }

  void expect_one_note(const std::string& note) const {
    const Outcome outcome = keeping("gb-basis in.gb");
    EXPECT_EQ(outcome.code, 0);
    EXPECT_EQ(outcome.out, expected_);
    EXPECT_THAT(outcome.err, HasSubstr(note));
    EXPECT_EQ(std::ranges::count(outcome.err, '\n'), note.empty() ? 0 : 1) << outcome.err;
  }

 private:
  std::string expected_;
};

TEST_F(CheckpointOption, ARunModuloAPrimeSurvivesKills) {
  EXPECT_EQ(output_of("gb-gen cyclic 7 --field 32003 -o in.gb"), "");
  expect_to_survive_kills("gb-basis in.gb");
}

TEST_F(CheckpointOption, ARunOverTheRationalsSurvivesKills) {
  EXPECT_EQ(output_of("gb-gen katsura 7 -o in.gb"), "");
  expect_to_survive_kills("gb-basis --order lex in.gb");
}

TEST_F(CheckpointOption, EveryToolGoesOnFromFinishedWork) {
  EXPECT_EQ(output_of("gb-gen katsura 4 -o in.gb"), "");
  for (const std::string command : {"gb-solve in.gb", "gb-eliminate in.gb --drop x1", "gb-info in.gb"}) {
    const std::string expected = output_of(command);
    EXPECT_EQ(keeping(command + " -j 1"), (Outcome{0, expected}));
    const std::uintmax_t size = kept_bytes();
    const Outcome again = keeping(command + " -j 1 -v");
    EXPECT_EQ(again.out, expected);
    EXPECT_GT(resumed(again), 0U) << command;
    EXPECT_EQ(kept_bytes(), size);
  }
}

TEST_F(CheckpointOption, DamageIsNotedAndMended) {
  const std::string name = make_checkpoint();
  const std::string good = read(name);
  // In the header, in a head and in a record.
  for (const std::size_t size : {std::size_t{20}, std::size_t{40}, good.size() - 1}) {
    write(name, good.substr(0, size));
    expect_one_note("is damaged");
    EXPECT_TRUE(read(name) == good) << size;
  }
  for (const std::size_t place : {std::size_t{33}, std::size_t{55}, std::size_t{90}, good.size() - 1}) {
    std::string bad = good;
    bad[place] ^= 1;
    write(name, bad);
    expect_one_note("is damaged");
    expect_one_note("");
  }
}

TEST_F(CheckpointOption, WhatAKillLeavesIsNoDamage) {
  const std::string name = make_checkpoint();
  const std::string good = read(name);
  for (const std::string& left : {std::string(), good.substr(0, 32) + std::string(48, '\0') + "half a record"}) {
    write(name, left);
    expect_one_note("");
    EXPECT_TRUE(read(name) == good);
  }
}

TEST_F(CheckpointOption, AFileThatIsNotOursIsNotedAndLeftAlone) {
  const std::string name = make_checkpoint();
  const std::string good = read(name);
  for (const auto& [place, note] : {std::pair(0, "no checkpoint"), {12, "newer"}, {20, "other input"}}) {
    std::string other = good;
    ++other[place];
    write(name, other);
    expect_one_note(note);
    EXPECT_TRUE(read(name) == other);
    EXPECT_EQ(kept_files().size(), 2U);
  }
  EXPECT_EQ(output_of("echo mine > mine; ln -sf ../mine " + name), "");
  expect_one_note("is not used");
  EXPECT_EQ(read("mine"), "mine\n");
}

TEST_F(CheckpointOption, OtherInputHasOtherFiles) {
  make_checkpoint();
  for (const std::string command : {"gb-basis in.gb --seed 1", "gb-basis in.gb --field 32009",
                                    "gb-basis in.gb --order grlex", "sed 's/32002/5/; s/- 1$/- 2/' in.gb | gb-basis"}) {
    const Outcome outcome = keeping(command + " -v");
    EXPECT_EQ(outcome.out, output_of(command));
    EXPECT_EQ(resumed(outcome), 0U) << command;
  }
}

TEST_F(CheckpointOption, IdenticalJobsShareAFile) {
  const std::string name = make_checkpoint();
  const std::string good = read(name);
  EXPECT_EQ(
      output_of(kKeepAll + std::string("rm -r d; for i in 1 2 3 4; do gb-basis in.gb --checkpoint d -o $i & done; "
                                       "wait; for i in 1 2 3 4; do gb-basis in.gb | cmp - $i; done")),
      "");
  EXPECT_TRUE(read(name) == good);
}

TEST_F(CheckpointOption, AFullDiskIsOnlyANote) {
  const std::string name = make_checkpoint();
  const Outcome outcome = run(kKeepAll + std::string("rm -r d; (ulimit -f 1; gb-basis in.gb --checkpoint d) | cat"));
  EXPECT_EQ(outcome, (Outcome{0, output_of("gb-basis in.gb"),
                              "gb-basis: cannot keep more checkpoints in 'd': File too large\n"}));
  EXPECT_GT(resumed(keeping("gb-basis in.gb -v")), 0U);
}

TEST_F(CheckpointOption, ShortComputationsLeaveNoFile) {
  EXPECT_EQ(output_of("GB_CHECKPOINT_MS=3600000 gb-basis -e 'x^2 - y, x*y - 1' --checkpoint a/b -o out; ls -A a/b"),
            "");
}

TEST_F(CheckpointOption, ADirectoryThatCannotBeWrittenIsRefused) {
  for (const std::string path : {"file", "file/below", "''"})
    expect_refusal("touch file; gb-basis -e x --checkpoint " + path, 2, "cannot keep checkpoints in");
}

// These files were written by the first release with checkpoints, and are never to be made again. Every release must
// open them without a complaint. Only a deliberate change to the rounds of F4 may make it add to them.
TEST_F(CheckpointOption, VersionOneStillOpens) {
  EXPECT_EQ(output_of("cp -r '" GB_SOURCE_DIR "/tests/frozen/checkpoint_version_1' d; chmod -R u+w d"), "");
  EXPECT_EQ(kept_files().size(), 3U);
  const std::uintmax_t size = kept_bytes();
  for (const std::string command : {"gb-basis d/input.gb -j 1", "gb-basis d/input.gb -j 1 --field 32003"}) {
    EXPECT_EQ(keeping(command), (Outcome{0, output_of(command)}));
    EXPECT_EQ(kept_bytes(), size) << command;
  }
}

}  // namespace
}  // namespace gb::test
