#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

class GbSolve : public ToolTest {
 protected:
  [[nodiscard]] std::string query(const std::string& arguments, const std::string& filter) const {
    return output_of("gb-solve --to json " + arguments + " | jq -c '" + filter + "'");
  }
};

TEST_F(GbSolve, ListsRealSolutionsFirstWithMultiplicitiesAndExactValues) {
  EXPECT_EQ(query("-e '(x^2 + 3)(2x - 1)^2'", "[.dimension, .degree, .count, .real_count, .solutions[0].multiplicity]"),
            "[0,4,3,1,2]\n");
  EXPECT_EQ(query("-e '(x^2 + 3)(2x - 1)^2'", ".solutions | [map(.real), (map(.point.x.exact) | sort)]"),
            R"x([[true,false,false],["-sqrt(-3)","1/2","sqrt(-3)"]])x"
            "\n");
}

TEST_F(GbSolve, AListingChangesNoCount) {
  const std::string system = "-e 'x*(x^2 - 2)(x^2 + 1)' ";
  const std::string filter = "[.count, .real_count, .listed, has(\"solutions\"), (.solutions | length)]";
  EXPECT_EQ(query(system + "--real", filter), "[5,3,\"real\",true,3]\n");
  EXPECT_EQ(query(system + "--rational", filter), "[5,3,\"rational\",true,1]\n");
  EXPECT_EQ(query(system + "--count", filter), "[5,3,null,false,0]\n");
}

TEST_F(GbSolve, TheSummarySaysWhatIsListedAndWhatIsLeftOut) {
  const std::string solve = "gb-solve -e 'x^2*(x^2 - 2)(x^2 + 1)' ";
  const std::string counts = "5 solutions, 3 of them real; 6 counted with multiplicity (proved).\n";
  EXPECT_EQ(output_of(solve + "--count"), counts);
  EXPECT_THAT(output_of(solve + "--real"), StartsWith(counts + "Only the real ones are listed.\n\n"));
  EXPECT_EQ(output_of(solve + "--rational"),
            counts + "Only the rational one is listed.\n\n#   x   multiplicity\n1   0              2\n");
  EXPECT_EQ(output_of(solve + "--rational --nonzero x"),
            "Leaving out the solutions with x = 0:\n4 solutions, 2 of them real (proved).\nNone is rational.\n");
}

TEST_F(GbSolve, DigitsAreSignificantAtAnySize) {
  EXPECT_EQ(query("--digits 5 --real -e 'x^3 = 2*10^-90, y^3 = 2*10^90, z'", ".solutions[0].point | map(.re)"),
            "[\"1.2599e-30\",\"1.2599e+30\",\"0\"]\n");
}

TEST_F(GbSolve, NoneAndInfinitelyManyAreResults) {
  const std::string none = "No solution, not even over the complex numbers (proved).\n";
  EXPECT_EQ(output_of("printf 'x, x - 1\\n---\\nx*y - 1, y' | gb-solve"), none + "---\n" + none);
  EXPECT_EQ(query("-e 'x, x - 1'", "[.dimension, .degree, .count, .solutions]"), "[-1,0,0,[]]\n");
  EXPECT_THAT(output_of("gb-solve --vars x,y,z -e 'y^2 = 2'"),
              AllOf(HasSubstr("dimension 2 and degree 2 (proved)"), HasSubstr("x and z may be chosen freely")));
  EXPECT_EQ(query("--vars x,y -e 'y^2 = 2'", "[.dimension, .free_vars, has(\"count\"), has(\"solutions\")]"),
            "[1,[\"x\"],false,false]\n");
}

TEST_F(GbSolve, OverAPrimeFieldListsItsPointsAndCountsOverTheClosure) {
  const std::string system = "--field 7 -e '(x - 4)(x^2 + 1)'";
  EXPECT_EQ(query(system, "[.count, .field_count, .solutions]"),
            R"([3,1,[{"multiplicity":1,"point":{"x":{"exact":"-3"}}}]])"
            "\n");
  EXPECT_THAT(output_of("gb-solve " + system), StartsWith("1 solution in GF(7), of 3 over its algebraic closure"));
  expect_refusal("gb-solve --real " + system, 2, "real");
}

TEST_F(GbSolve, NonzeroMayBeRepeatedAndIsReadInEachRing) {
  EXPECT_EQ(query("-e 'x^3 = x' --nonzero x --nonzero 'x = 1'", "[.nonzero, .count, .solutions[].point.x.exact]"),
            R"([["x","x - 1"],1,"-1"])"
            "\n");
  write("two.gb", "x^2 = x\n---\nx^2 = a*x, a^2 = 4\n");
  EXPECT_EQ(query("two.gb --nonzero x", ".count"), "1\n2\n");
  expect_refusal("gb-solve -e x --nonzero z", 2, "--nonzero:1:1: error: unknown variable 'z'");
}

TEST_F(GbSolve, TheUnivariateDescriptionsReadBackAsTheRadical) {
  for (const std::string field : {"QQ", "101"}) {
    const std::string ring = " --vars t,t0 --field " + field;
    const std::string radical = polynomials_of("gb-basis -e '3t^2 - 2, 5t0^2 - t0'" + ring + " --order lex");
    for (const std::string option : {"--rur", "--shape"}) {
      const std::string solve = ("gb-solve -e '(3t^2 - 2)^2, 5t0^2 - t0' --count " + option).append(ring);
      EXPECT_EQ(polynomials_of(solve + " | sed -n '/^# /,$p' | gb-eliminate --drop t1"), radical) << solve;
      EXPECT_THAT(
          output_of(solve + " > out; sed -n '/^# /,$p' out | gb-member -p \"$(sed -n 's/^# t1 =/t1 =/p' out)\""),
          StartsWith("yes"));
    }
  }
}

TEST_F(GbSolve, AStreamIsOneCsvTable) {
  write("two.gb", "name: =1+1\nfield: 7\nx_{1,2} = 4\n---\nname: a \"b\"\nfield: 5\n(x_{1,2} - 1)^2\n");
  EXPECT_EQ(output_of("gb-solve two.gb -o points.csv && cat points.csv"),
            "\"x_{1,2}_exact\",multiplicity,certainty,field,system,name\n"
            "-3,1,proved,GF(7),1,'=1+1\n"
            "1,2,proved,GF(5),2,\"a \"\"b\"\"\"\n");
  EXPECT_EQ(output_of("gb-solve -e '2x = 1, y = 0' --to csv | cut -d, -f 1-4,7-9"),
            "x_re,x_im,y_re,y_im,x_exact,y_exact,real\n0.5,0,0,0,1/2,0,true\n");
  EXPECT_EQ(output_of("printf 'x^2\\n---\\nx*y\\n' | gb-solve --count --to csv"),
            "dimension,degree,count,real_count,field_count,certainty,field,system,name\n"
            "0,2,1,1,,proved,QQ,1,\n1,2,,,,proved,QQ,2,\n");
}

TEST_F(GbSolve, CsvGivesTheCountsOfInfinitelyMany) {
  EXPECT_EQ(output_of("gb-solve -e 'x*y' --to csv"),
            "dimension,degree,count,real_count,field_count,certainty,field,system,name\n1,2,,,,proved,QQ,1,\n");
}

TEST_F(GbSolve, CsvRefusesWhatItCannotHold) {
  expect_refusal("printf 'x\\n---\\ny\\n' | gb-solve -o a.csv", 2, "other variables");
  expect_refusal("gb-solve -e x --rur -o a.csv", 2, "cannot hold");
  EXPECT_THAT(files(), IsEmpty());
}

TEST_F(GbSolve, BadUsageIsRefused) {
  expect_refusal("gb-solve -e x --real --count", 2, "--real and --count ask for different lists");
  expect_refusal("gb-solve -e x --rational --real", 2, "--rational and --real");
  expect_refusal("gb-solve -e x --digits 0", 2, "--digits must be from 1 to 100000");
  expect_refusal("gb-solve -e x --digits 100001", 2, "--digits must be from 1 to 100000");
  expect_refusal("gb-solve -e x --to msolve", 2, "the choices are text, json, yaml, csv");
  expect_refusal("printf 'certainty: probable\\nx\\n' | gb-solve --prove", 2, "probable");
}

TEST_F(GbSolve, ItsOutputIsNeverTakenForAnIdeal) {
  for (const std::string format : {"text", "json", "yaml"}) {
    for (const std::string system : {"x", "1", "x*y"}) {
      expect_refusal(("gb-solve -e '" + system).append("' --to ").append(format).append(" | gb-basis"), 2, "error");
    }
  }
}

}  // namespace
}  // namespace gb::test
