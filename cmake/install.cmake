# What `cmake --install` copies. Every path is relative to the prefix, so an installed tree can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)  # the tests need not be built

get_property(tools GLOBAL PROPERTY GB_TOOLS)
install(TARGETS ${tools})

set(manual ${PROJECT_BINARY_DIR}/manual)
install(DIRECTORY ${manual}/man1 ${manual}/man7 TYPE MAN)
install(DIRECTORY ${manual}/bash/ DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY ${manual}/zsh/ DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
install(DIRECTORY ${manual}/fish/ DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)

install(DIRECTORY formats/schema DESTINATION ${CMAKE_INSTALL_DATADIR}/gbtools)
# Side by side as in the checkout, so that the links among them hold. The benchmark needs a build directory.
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY examples TYPE DOC REGEX "/(benchmark|build|out|\\.[^/]*)$" EXCLUDE
        PATTERN "*.sh" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(config_directory ${CMAKE_INSTALL_LIBDIR}/cmake/gbtools)
install(TARGETS gbtools EXPORT gbtools-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY api/include/gbtools TYPE INCLUDE)
install(EXPORT gbtools-targets NAMESPACE gbtools:: DESTINATION ${config_directory})
write_basic_package_version_file(gbtools-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/gbtools-config.cmake ${PROJECT_BINARY_DIR}/gbtools-config-version.cmake
        DESTINATION ${config_directory})
