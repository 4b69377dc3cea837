# Only the C interface is used.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(NOT MPI_FOUND OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_tool(gb-mpi ${sources})
target_link_libraries(gb-mpi PRIVATE MPI::MPI_CXX)
set_target_properties(gb-mpi PROPERTIES UNITY_BUILD ${GB_BATCH_LIBRARIES})
