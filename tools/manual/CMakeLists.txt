# The man pages and completions, in build/manual/, from the descriptions that --help prints.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(gb_manual STATIC ${sources})
target_link_libraries(gb_manual PUBLIC gb_tools)

add_executable(write-manual main.cpp)
target_link_libraries(write-manual PRIVATE gb_manual)
list(JOIN command_functions "," functions)
target_compile_definitions(write-manual PRIVATE GB_COMMANDS=${functions})
foreach(target IN ITEMS gb_manual write-manual)
  target_compile_options(${target} PRIVATE -O0)  # it runs once, for milliseconds
endforeach()

set(manual ${PROJECT_BINARY_DIR}/manual)
get_property(tools GLOBAL PROPERTY GB_TOOLS)
string(TIMESTAMP date "%Y-%m-%d" UTC)
add_custom_command(
  OUTPUT ${manual}/man7/gbtools.7
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${manual}
  COMMAND write-manual ${manual} ${PROJECT_VERSION} ${date} ${CMAKE_CURRENT_SOURCE_DIR}/overview.roff ${tools}
  DEPENDS write-manual overview.roff
  COMMENT "Writing the man pages and completions"
  VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual}/man7/gbtools.7)
