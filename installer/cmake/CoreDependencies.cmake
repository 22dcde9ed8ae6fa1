# The libraries that the core needs. The CMake package finds them with this file too.

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Positioning)
find_package(EXPAT REQUIRED)
find_package(GDAL 3.6 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Cerf REQUIRED IMPORTED_TARGET libcerf)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
pkg_check_modules(MuParser REQUIRED IMPORTED_TARGET muparser)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)

# GLPK and Random123 bring no package file.
if(NOT TARGET GLPK::GLPK)
    find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
    find_library(GLPK_LIBRARY glpk REQUIRED)
    add_library(GLPK::GLPK UNKNOWN IMPORTED)
    set_target_properties(GLPK::GLPK PROPERTIES IMPORTED_LOCATION ${GLPK_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${GLPK_INCLUDE_DIR})
    find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
    add_library(Random123::Random123 INTERFACE IMPORTED)
    set_target_properties(Random123::Random123 PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${RANDOM123_INCLUDE_DIR})
endif()
