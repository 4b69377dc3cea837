cmake_minimum_required(VERSION 3.20)
project(gbtools VERSION 0.1.0 LANGUAGES CXX)

option(GB_TESTS "Build the tests" ON)
option(GB_WERROR "Treat warnings as errors" OFF)
option(GB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
                    -Woverloaded-virtual -Wimplicit-fallthrough)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC 12 sees overlaps in every "text" + std::string
endif()
if(GB_WERROR)
  add_compile_options(-Werror)
endif()
if(GB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(lib)
add_subdirectory(formats)
add_subdirectory(tools)

# Parsing these is half the time of a lightly optimised build. Other builds go without, and so notice a missing include.
if(GB_SANITIZE)
  foreach(library IN ITEMS gb gb_formats gb_tools)
    target_precompile_headers(${library} PRIVATE <algorithm> <chrono> <filesystem> <functional> <map> <memory>
                              <optional> <span> <sstream> <string> <unordered_map> <vector>)
    target_compile_options(${library} PRIVATE -Wno-error=invalid-pch)  # a source with its own flags goes without
  endforeach()
endif()

if(GB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
