# Third-party libraries. installer/packages.txt names the Debian packages that hold them.

include(${CMAKE_CURRENT_LIST_DIR}/CoreDependencies.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets PrintSupport Svg Charts LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(CLI11 REQUIRED)
