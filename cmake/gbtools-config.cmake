# What find_package(gbtools) reads. It gives the target gbtools::gbtools.
# The prefix is found from the real path, since /lib may be a link to /usr/lib while /include is none.
get_filename_component(_gbtools_directory "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
include("${_gbtools_directory}/gbtools-targets.cmake")
unset(_gbtools_directory)
