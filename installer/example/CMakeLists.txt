# A program of your own on Visada's core: cmake -B build -DCMAKE_PREFIX_PATH=<where Visada is installed>
cmake_minimum_required(VERSION 3.25)
project(Margins LANGUAGES CXX)

find_package(Visada 0.1 REQUIRED)
add_executable(margins margins.cpp)
target_link_libraries(margins PRIVATE Visada::core)
