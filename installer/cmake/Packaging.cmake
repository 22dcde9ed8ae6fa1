# What is installed. The component "runtime" makes the package, and "development" is the core as a CMake package.
# The catalogue, examples, lessons, manual and translations are inside the programs as well.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME runtime)
set(shared ${CMAKE_INSTALL_DATADIR}/visada)
set(manual ${CMAKE_INSTALL_DATADIR}/doc/visada)
install(TARGETS visada visada-cli)
install(DIRECTORY resources/examples resources/lessons DESTINATION ${shared})
install(FILES resources/project.schema.json DESTINATION ${shared})
install(FILES ${PROJECT_BINARY_DIR}/translations/visada_pt_BR.qm DESTINATION ${shared}/translations)
install(FILES README.md DESTINATION ${manual})
install(DIRECTORY docs DESTINATION ${manual})

include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Visada)
write_basic_package_version_file(VisadaConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT Visada NAMESPACE Visada:: FILE VisadaTargets.cmake DESTINATION ${package} COMPONENT development)
install(FILES installer/cmake/VisadaConfig.cmake installer/cmake/CoreDependencies.cmake
    ${PROJECT_BINARY_DIR}/VisadaConfigVersion.cmake DESTINATION ${package} COMPONENT development)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/visada COMPONENT development FILES_MATCHING PATTERN *.h)
install(DIRECTORY installer/example DESTINATION ${shared} COMPONENT development)

set(CPACK_PACKAGE_NAME visada)
set(CPACK_PACKAGE_VENDOR "The Visada maintainers")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
set(CPACK_PACKAGE_DESCRIPTION "Designs microwave links and TV or FM stations over real terrain, by the ITU-R
Recommendations, and writes PDF reports and ANATEL-style forms.
In English and Brazilian Portuguese.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Visada;runtime;/")
set(CPACK_STRIP_FILES ON)
if(WIN32)
    include(installer/cmake/Windows.cmake)
else()
    include(installer/cmake/Debian.cmake)
endif()
include(CPack)
