// What the tests of the executables have in common.
#pragma once

#include <gmock/gmock.h>

#include <string>

#include "support/shell.hpp"

namespace gb::test {

using testing::AllOf;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

class ToolTest : public testing::Test, public Shell {
 protected:
  // No result, that exit code, and a message with that in it.
  void expect_refusal(const std::string& script, int code, const std::string& message) const {
    const Outcome outcome = run(script);
    EXPECT_EQ(outcome.code, code) << script << "\n" << outcome;
    EXPECT_EQ(outcome.out, "") << script;
    EXPECT_THAT(outcome.err, HasSubstr(message)) << script;
  }

  // The lines of a text result that are not headers.
  [[nodiscard]] std::string polynomials_of(const std::string& script) const {
    return output_of(script + " | sed '/:/d'");
  }
};

// Writes a system that no machine finishes while a test waits.
inline constexpr const char* kMakeEndlessSystem = "gb-gen cyclic 13 --field 32003 -o endless.gb\n";

}  // namespace gb::test
