# Compiler flags, build accelerators, and the helper that declares one library per folder.

include(GNUInstallDirs)

if(MSVC)
    add_compile_options(/W4 /WX /utf-8)
else()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # Structs are filled with designated initialisers that leave the other members at their defaults.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Werror
                        -Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 raises these falsely inside std::string, std::variant and std::optional when optimising.
        add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
    endif()
endif()
add_compile_definitions(VISADA_VERSION="${PROJECT_VERSION}")

set(VISADA_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")
if(VISADA_SANITIZE)
    add_compile_options(-fsanitize=${VISADA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -O1 -gline-tables-only)
    add_compile_options(-w) # Warnings are the usual build's job.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${VISADA_SANITIZE})
endif()

find_program(VISADA_CCACHE ccache)
if(VISADA_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${VISADA_CCACHE})
endif()
find_program(VISADA_MOLD mold)
if(VISADA_MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

# visada_sources(<variable> <folder>): the C++ files in a folder and below it.
function(visada_sources variable folder)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# visada_export(<targets>): makes them part of the CMake package, as Visada::<name>.
function(visada_export)
    foreach(target IN LISTS ARGN)
        string(REPLACE visada_ "" name ${target})
        set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    endforeach()
    install(TARGETS ${ARGN} EXPORT Visada COMPONENT development
        ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/visada OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/visada)
endfunction()

# visada_library(<folder> [PUBLIC <libraries>] [PRIVATE <libraries>]): the library visada_<folder>.
function(visada_library folder)
    cmake_parse_arguments(ARG "" "" "PUBLIC;PRIVATE" ${ARGN})
    visada_sources(sources ${folder})
    add_library(visada_${folder} STATIC ${sources})
    target_include_directories(visada_${folder} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/visada>)
    target_link_libraries(visada_${folder} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    visada_export(visada_${folder})
endfunction()

# visada_embed(<name> BASE <folder> FILES <files>): the library visada_<name>, which builds the files into whatever
# links it, under ":/<name>/".
function(visada_embed name)
    file(CONFIGURE OUTPUT ${name}_anchor.cpp CONTENT "// A library needs a source file.\n")
    add_library(visada_${name} STATIC ${CMAKE_CURRENT_BINARY_DIR}/${name}_anchor.cpp)
    target_link_libraries(visada_${name} PRIVATE Qt6::Core)
    qt_add_resources(visada_${name} ${name} PREFIX /${name} OUTPUT_TARGETS objects ${ARGN})
    if(NOT name STREQUAL manual)
        visada_export(visada_${name} ${objects})
    endif()
endfunction()
