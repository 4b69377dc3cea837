// The installed tree and the packages, used as if the checkout were gone.
#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

constexpr const char* kSourceAndBuild = "source='" GB_SOURCE_DIR "' build=$(dirname '" GB_BIN_DIR "')\n";

class SlowInstall : public ToolTest {
 protected:
  void SetUp() override {
    if (GB_SANITIZE != 0) GTEST_SKIP() << "a sanitized build cannot be installed";
  }

  [[nodiscard]] std::string output_with_paths(const std::string& script) const {
    return output_of(std::string(kSourceAndBuild) + "set -e\n" + script);
  }

  void expect_whole_tree(const std::string& prefix, const std::string& zsh, const std::string& compressed) const {
    const std::string found = output_with_paths("cd '" + prefix + "'; zsh=" + zsh + " z=" + compressed + R"(
      for tool in $(ls "$build/bin"); do
        ls bin/$tool share/man/man1/$tool.1$z share/bash-completion/completions/$tool share/zsh/$zsh/_$tool \
          share/fish/vendor_completions.d/$tool.fish > /dev/null
      done
      ls share/man/man7/gbtools.7$z share/doc/gbtools/docs/tutorial.md > /dev/null
      diff -r "$source/formats/schema" share/gbtools/schema
      grep -rlF -e "$source/" -e "$build/" lib*/cmake || true
      ldd bin/* lib*/libgbtools.so | grep -F "$build/" || true
      find include -type f
      bin/gb-solve --count share/doc/gbtools/examples/circle.gb)");
    EXPECT_EQ(found, "include/gbtools/gbtools.hpp\nname: circle\n4 solutions, all real (proved).\n");
  }
};

TEST_F(SlowInstall, TheTreeCanBeMovedServesAnotherProjectAndIsRemoved) {
  const std::string script = R"(HOME=$PWD DESTDIR= PREFIX='~/a b' sh "$source/tools/install.sh" )";
  EXPECT_THAT(output_with_paths(script + R"(install "$build"; mv 'a b' 'c d')"), HasSubstr("/a b/bin to your PATH"));
  expect_whole_tree("c d", "site-functions", "");

  const std::string printed = output_with_paths(R"(
    cmake -S 'c d/share/doc/gbtools/examples/library' -B example -DCMAKE_PREFIX_PATH="$PWD/c d" \
      -DCMAKE_CXX_FLAGS='-Wall -Wextra -Werror' -DCMAKE_CXX_COMPILER=')" GB_COMPILER R"(' > /dev/null
    cmake --build example > /dev/null
    example/circle 'x = y'
    example/circle 'x = z' 2>&1 || echo $?)");
  EXPECT_EQ(printed,
            "y^2 - 2 = 0\n2 real points, proved\nx = -1.41421, y = -1.41421\nx = 1.41421, y = 1.41421\n"
            "polynomial 2:1:5: unknown variable 'z' (the variables are x, y)\n2\n");
  EXPECT_EQ(output_of("nm -DC --defined-only 'c d'/lib*/libgbtools.so | sed /gbtools::/d"), "");

  EXPECT_EQ(output_with_paths("mv 'c d' 'a b'; touch 'a b/bin/other'\n" + script +
                              R"(uninstall "$build" > /dev/null; find 'a b' ! -type d -o -name gbtools)"),
            "a b/bin/other\n");
}

TEST_F(SlowInstall, TheDebianPackageNamesItsLibrariesAndDoesNotNeedMpi) {
  if (run(std::string(kSourceAndBuild) + R"(grep '^set(CPACK_GENERATOR .*DEB' "$build/CPackConfig.cmake")").code != 0)
    GTEST_SKIP() << "dpkg-dev is not installed, or FLINT is not the system's";
  const std::string depends = output_with_paths(R"(
    cpack --config "$build/CPackConfig.cmake" -G DEB -D CPACK_DEBIAN_COMPRESSION_TYPE=none -B "$PWD" > /dev/null
    dpkg-deb -x gbtools_*.deb root
    dpkg-deb -f gbtools_*.deb Depends)");
  EXPECT_THAT(depends, AllOf(HasSubstr("libflint"), HasSubstr("libgmp"), HasSubstr("libyaml-cpp"),
                             HasSubstr("libpugixml"), Not(HasSubstr("mpi"))));
  expect_whole_tree("root/usr", "vendor-completions", ".gz");
}

}  // namespace
}  // namespace gb::test
