#include <unistd.h>

#include <csignal>

#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

using OutputFile = ToolTest;

constexpr const char* kJustX = "field: QQ\nvars: x\norder: grevlex\nx\n";

TEST_F(OutputFile, TakesItsFormatFromTheExtensionUnlessTold) {
  EXPECT_THAT(output_of("gb-convert -e x -o a.json && cat a.json"), StartsWith(R"({"format":"gb/1")"));
  EXPECT_EQ(output_of("gb-convert -e x -o a.yaml && cat a.yaml"), output_of("gb-convert -e x --to yaml"));
  EXPECT_EQ(output_of("gb-convert -e x -o a.json --to text && cat a.json"), kJustX);
  EXPECT_EQ(output_of("gb-convert -e x -o a.out && cat a.out"), kJustX);
  EXPECT_THAT(files(), ElementsAre("a.json", "a.out", "a.yaml"));
}

TEST_F(OutputFile, IsLeftAloneUnlessEveryJobHasAResult) {
  write("in.gb", "x\n---\ny +* 1\n");
  write("old.gb", "precious");
  expect_refusal("gb-basis in.gb -o old.gb", 2, "'old.gb' was not written");
  expect_refusal("gb-basis in.gb -o new.gb", 2, "in.gb:3:");
  EXPECT_EQ(read("old.gb"), "precious");
  EXPECT_THAT(files(), ElementsAre("in.gb", "old.gb"));
}

TEST_F(OutputFile, MayBeTheInput) {
  write("both.gb", "2x\n---\n3y\n");
  EXPECT_EQ(polynomials_of("gb-basis both.gb -o both.gb && cat both.gb"), "x\n---\ny\n");
}

TEST_F(OutputFile, KeepsItsModeOrFollowsTheUmask) {
  EXPECT_EQ(output_of("umask 027; touch old; chmod 604 old; gb-convert -e x -o old; gb-convert -e x -o new;"
                      "stat -c %a old new"),
            "604\n640\n");
}

TEST_F(OutputFile, IsReachedThroughSymbolicLinks) {
  const std::string through_links = "gb-convert -e x -o first && test -L first -a -L sub/second && cat sub/real";
  EXPECT_EQ(output_of("mkdir sub; ln -s sub/second first; ln -s real sub/second;" + through_links), kJustX);
  EXPECT_EQ(output_of("echo old > sub/real;" + through_links), kJustX);
  expect_refusal("ln -s loop loop; gb-convert -e x -o loop", 2, "cannot write 'loop'");
}

TEST_F(OutputFile, MayBeADescriptorADeviceOrAFifo) {
  EXPECT_EQ(output_of("gb-convert -e x -o -"), kJustX);
  EXPECT_EQ(output_of("gb-convert -e x -o /dev/stdout | cat"), kJustX);
  EXPECT_EQ(output_of("echo before; gb-convert -e x -o /dev/stdout; echo after"),
            "before\n" + std::string(kJustX) + "after\n");
  EXPECT_EQ(output_of("gb-convert -e x -o >(cat) | cat"), kJustX);
  EXPECT_EQ(output_of("mkfifo fifo; gb-convert -e x -o fifo & cat fifo; wait $! && test -p fifo"), kJustX);
}

TEST_F(OutputFile, IsFoundUnwritableBeforeTheComputation) {
  ASSERT_EQ(run(kMakeEndlessSystem).code, 0);
  expect_refusal("gb-basis endless.gb -o missing/out.gb", 2, "cannot write 'missing/out.gb': No such file");
  expect_refusal("gb-basis endless.gb -o endless.gb/out.gb", 2, "Not a directory");
  expect_refusal("gb-basis endless.gb -o .", 2, "Is a directory");
  expect_refusal("gb-basis endless.gb -o missing/", 2, "cannot write 'missing/'");
  expect_refusal("gb-basis endless.gb -o ''", 2, "cannot write ''");
  expect_refusal("gb-basis endless.gb >&-", 2, "cannot write standard output");
}

TEST_F(OutputFile, IsNotReplacedIfReadOnly) {
  if (geteuid() == 0) GTEST_SKIP() << "root may write any file";
  expect_refusal("touch kept; chmod 444 kept; gb-basis -e x -o kept", 2, "Permission denied");
}

TEST_F(OutputFile, NeverReceivesTheMessagesOfAClosedStandardError) {
  EXPECT_EQ(output_of("gb-convert -e x -v -o out.gb 2>&- && cat out.gb"), kJustX);
}

TEST_F(OutputFile, AFullDiskIsAnError) {
  expect_refusal("gb-basis -e x > /dev/full", 2, "cannot write standard output: No space left on device");
  expect_refusal("gb-basis --help > /dev/full", 2, "No space left on device");
  expect_refusal("ulimit -f 1; gb-gen quadrics 20 -o out.gb", 2, "cannot write 'out.gb': File too large");
  EXPECT_THAT(files(), IsEmpty());
}

TEST_F(OutputFile, AClosedPipeEndsTheToolQuietly) {
  const Outcome quiet_end{128 + SIGPIPE, "name"};
  EXPECT_EQ(run("gb-gen quadrics 40 | head -c 4"), quiet_end);
  EXPECT_EQ(run("trap '' PIPE; gb-gen quadrics 40 | head -c 4"), quiet_end);
}

TEST_F(OutputFile, AnInterruptLeavesNoPartialFile) {
  ASSERT_EQ(run(kMakeEndlessSystem).code, 0);
  write("quick.gb", "x\n");
  write("out.gb", "precious");
  for (const int signal_number : {SIGINT, SIGTERM, SIGHUP}) {
    Script script = start("exec gb-basis -j 1 quick.gb endless.gb -o out.gb");
    ASSERT_TRUE(eventually([&] { return files().size() == 4 && !read(files().front()).empty(); }));
    script.send(signal_number);
    EXPECT_EQ(script.wait(), Outcome{128 + signal_number});
    EXPECT_THAT(files(), ElementsAre("endless.gb", "out.gb", "quick.gb"));
    EXPECT_EQ(read("out.gb"), "precious");
  }
}

TEST_F(OutputFile, IsFinishedUnderNohup) {
  EXPECT_EQ(output_of("mkfifo in; trap '' HUP; gb-convert in -o out.gb &"
                      "{ kill -HUP $!; echo x; } > in; wait $! && cat out.gb"),
            kJustX);
}

}  // namespace
}  // namespace gb::test
