find_package(CLI11 REQUIRED)

file(GLOB_RECURSE common_sources CONFIGURE_DEPENDS jobs/*.cpp options/*.cpp run/*.cpp suite/*.cpp system/*.cpp)
add_library(gb_tools STATIC ${common_sources})
target_link_libraries(gb_tools PUBLIC gb_formats PRIVATE CLI11::CLI11)
target_compile_definitions(gb_tools PRIVATE GB_VERSION="${PROJECT_VERSION}" GB_SANITIZE=$<BOOL:${GB_SANITIZE}>)
# CLI11 is slow to optimise, and runs for microseconds.
set_source_files_properties(options/command_line.cpp PROPERTIES COMPILE_OPTIONS $<IF:$<CONFIG:Release>,-O1,-O0>)

# An executable in build/bin/, which is installed with its man page and completions.
add_custom_target(tools)
function(add_tool tool)
  add_executable(${tool} ${ARGN})
  target_link_libraries(${tool} PRIVATE gb_tools)
  set_target_properties(${tool} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(${tool} PRIVATE LINKER:--as-needed)  # loading libraries is most of a small run
  endif()
  add_dependencies(tools ${tool})
  set_property(GLOBAL APPEND PROPERTY GB_TOOLS ${tool})
endfunction()

# Each commands/NAME.cpp is a tool, but gb-mpi has a main of its own.
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
target_sources(gb_tools PRIVATE ${commands})
list(FILTER commands EXCLUDE REGEX "/mpi\\.cpp$")
foreach(command IN LISTS commands)
  get_filename_component(name ${command} NAME_WE)
  add_tool(gb-${name} main.cpp)
  target_compile_definitions(gb-${name} PRIVATE GB_COMMAND=${name}_command)
  list(APPEND command_functions ${name}_command)
endforeach()

add_subdirectory(mpi)
add_subdirectory(manual)  # after all tools
