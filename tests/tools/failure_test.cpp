#include "tools/system/failure.hpp"

#include <gtest/gtest.h>

namespace gb::tools {
namespace {

TEST(Failures, AnUnforeseenExceptionIsAnInternalError) {
  const Failure failure = failure_of(std::logic_error("no pivot"), "gb-basis", nullptr);
  EXPECT_EQ(failure.code, ExitCode::internal);
  EXPECT_EQ(failure.report, "gb-basis: error: internal error: no pivot");
}

TEST(Failures, AnErrorWithNoPlaceIsPutAtItsJob) {
  const formats::Place job{"in.gb", 7, 1, ""};
  const Failure failure = failure_of(std::bad_alloc(), "gb-basis", &job);
  EXPECT_EQ(failure.code, ExitCode::limit);
  EXPECT_EQ(failure.report, "in.gb:7:1: error: out of memory");
  const formats::ErrorAt<InputError> placed({"--order", 1, 3, ""}, "too few weights");
  EXPECT_EQ(failure_of(placed, "gb-basis", &job).report, "--order:1:3: error: too few weights");
}

}  // namespace
}  // namespace gb::tools
