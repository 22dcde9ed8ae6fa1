add_compile_definitions(QT_NO_KEYWORDS)

# One library for each folder. A folder uses only those above it.
visada_library(base PUBLIC Threads::Threads PRIVATE Qt6::Core visada_translations)
visada_library(units PUBLIC visada_base)
visada_library(geo PUBLIC visada_units PRIVATE PkgConfig::GeographicLib)
visada_library(terrain PUBLIC visada_geo PRIVATE GDAL::GDAL Qt6::Core Qt6::Network)
visada_library(antenna PUBLIC visada_geo)
visada_library(propagation PUBLIC visada_geo PRIVATE PkgConfig::FFTW PkgConfig::Cerf)
visada_library(result PUBLIC visada_geo)
visada_library(project PUBLIC visada_antenna visada_propagation visada_terrain
    PRIVATE Qt6::Core nlohmann_json::nlohmann_json visada_resources)
visada_library(rules PUBLIC visada_project)
visada_library(link PUBLIC visada_result visada_rules)
visada_library(coverage PUBLIC visada_result visada_project PRIVATE PkgConfig::Highway GDAL::GDAL Qt6::Core)
visada_library(explain PUBLIC visada_link)
visada_library(design PUBLIC visada_explain)
visada_library(broadcast PUBLIC visada_coverage visada_design)
visada_library(sfn PUBLIC visada_broadcast PRIVATE PkgConfig::Highway GLPK::GLPK)
visada_library(coexistence PUBLIC visada_broadcast Random123::Random123)
visada_library(efficiency PUBLIC visada_coexistence visada_sfn)
visada_library(exchange PUBLIC visada_efficiency nlohmann_json::nlohmann_json PRIVATE EXPAT::EXPAT GDAL::GDAL Qt6::Core)
visada_library(patterns PUBLIC visada_result visada_project)
visada_library(sites PUBLIC visada_exchange visada_patterns PRIVATE GDAL::GDAL Qt6::Core Qt6::Positioning)
visada_library(drive PUBLIC visada_sites)
visada_library(studies PUBLIC visada_drive)
visada_library(learn PUBLIC visada_efficiency PRIVATE PkgConfig::MuParser Qt6::Core)
visada_library(forms PUBLIC visada_studies visada_exchange)

# All of it, for the window, the tests and other programs.
add_library(visada_core INTERFACE)
target_link_libraries(visada_core INTERFACE visada_forms visada_learn)
target_compile_features(visada_core INTERFACE cxx_std_20)
visada_export(visada_core)

if(NOT MSVC)
    # The sweeps' loops gain from the vectoriser and from inlined square roots. No result changes.
    target_compile_options(visada_coverage PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno)
    set_source_files_properties(propagation/assis.cpp propagation/optics/march.cpp
        PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3>;-fno-math-errno")
endif()
