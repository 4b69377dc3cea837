find_package(GTest REQUIRED)
include(GoogleTest)

# Optimising the tests themselves would take longer than running them.
add_compile_options(-O0)
if(GB_SANITIZE)
  add_compile_options(-fno-sanitize=undefined)  # likewise
endif()

# What all tests share: GoogleTest, the library, and the helpers in support/.
file(GLOB_RECURSE support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(gb_test_support OBJECT main.cpp ${support_sources})
target_include_directories(gb_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(gb_test_support PUBLIC GB_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  GB_BIN_DIR="${PROJECT_BINARY_DIR}/bin"
                                                  GB_COMPILER="${CMAKE_CXX_COMPILER}"
                                                  GB_SANITIZE=$<BOOL:${GB_SANITIZE}>)
target_link_libraries(gb_test_support PUBLIC gb_formats GTest::gmock)
target_precompile_headers(gb_test_support PRIVATE <gmock/gmock.h> <gtest/gtest.h>)

# One executable, <directory>_tests, from all the sources under a directory.
function(add_test_directory directory)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${directory}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${directory}_tests ${sources})
  target_link_libraries(${directory}_tests PRIVATE gb_test_support ${ARGN})
  target_precompile_headers(${directory}_tests REUSE_FROM gb_test_support)
  gtest_discover_tests(${directory}_tests TEST_PREFIX ${directory}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES TIMEOUT 300)
endfunction()

find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)

add_test_directory(lib)
add_test_directory(formats gb_fuzzed_readers nlohmann_json::nlohmann_json ${YAML_CPP_LIBRARIES})
add_test_directory(tools gb_manual gbtools)
add_dependencies(tools_tests product)
