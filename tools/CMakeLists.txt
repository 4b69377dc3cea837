find_package(CLI11 REQUIRED)

file(GLOB_RECURSE common_sources CONFIGURE_DEPENDS common/*.cpp suite/*.cpp)
add_library(gb_tools STATIC ${common_sources})
target_link_libraries(gb_tools PUBLIC gb_formats PRIVATE CLI11::CLI11)
target_compile_definitions(gb_tools PRIVATE GB_VERSION="${PROJECT_VERSION}" GB_SANITIZE=$<BOOL:${GB_SANITIZE}>)
# CLI11 is slow to optimise, and runs for microseconds.
set_source_files_properties(common/command_line.cpp PROPERTIES COMPILE_OPTIONS $<IF:$<CONFIG:Release>,-O1,-O0>)

# Each commands/NAME.cpp is a tool.
add_custom_target(tools)
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
target_sources(gb_tools PRIVATE ${commands})
foreach(command IN LISTS commands)
  get_filename_component(name ${command} NAME_WE)
  set(tool gb-${name})
  add_executable(${tool} main.cpp)
  target_compile_definitions(${tool} PRIVATE GB_COMMAND=${name}_command)
  target_link_libraries(${tool} PRIVATE gb_tools)
  set_target_properties(${tool} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(${tool} PRIVATE LINKER:--as-needed)  # loading libraries is most of a small run
  endif()
  add_dependencies(tools ${tool})
endforeach()
