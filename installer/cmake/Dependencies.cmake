# Third-party libraries. installer/packages.txt names the Debian packages that hold them.

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport Svg Network Charts Positioning LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(GDAL 3.6 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)
