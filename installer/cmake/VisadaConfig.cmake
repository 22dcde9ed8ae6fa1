# find_package(Visada) gives Visada::core: every model and study, with no widgets.
include(${CMAKE_CURRENT_LIST_DIR}/CoreDependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/VisadaTargets.cmake)
