find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

visada_sources(support_sources support)
add_library(visada_test_support STATIC ${support_sources})
target_link_libraries(visada_test_support PUBLIC visada_core GTest::gmock Qt6::Core Qt6::Network PRIVATE GDAL::GDAL)
target_compile_definitions(visada_test_support PRIVATE VISADA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(visada_test_support PROPERTIES UNITY_BUILD ON)

# visada_tests(<folder> <libraries>): the program <folder>-tests from all the files below that folder.
function(visada_tests folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${folder}-tests ${sources})
    target_link_libraries(${folder}-tests PRIVATE visada_test_support ${ARGN})
    set_target_properties(${folder}-tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5 RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    if(NOT MSVC)
        target_compile_options(${folder}-tests PRIVATE -O0) # Optimising the tests themselves costs minutes and gains nothing.
    endif()
    gtest_discover_tests(${folder}-tests TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()

add_library(visada_test_main OBJECT main.cpp)
target_link_libraries(visada_test_main PRIVATE visada_test_support)
visada_tests(core visada_test_main GDAL::GDAL)
visada_tests(cli visada_test_main)
visada_tests(ui visada_ui Qt6::Test)
add_dependencies(cli-tests visada-cli)
target_compile_definitions(cli-tests PRIVATE VISADA_CLI="$<TARGET_FILE:visada-cli>")

visada_sources(benchmark_sources benchmarks)
add_executable(visada-benchmarks ${benchmark_sources})
target_link_libraries(visada-benchmarks PRIVATE visada_ui visada_test_support benchmark::benchmark)
