# A project that uses an installed gbtools:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && build/circle
cmake_minimum_required(VERSION 3.16)
project(circle LANGUAGES CXX)

find_package(gbtools 0.1 REQUIRED)

add_executable(circle main.cpp)
target_link_libraries(circle PRIVATE gbtools::gbtools)
