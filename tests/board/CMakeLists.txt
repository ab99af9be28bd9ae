add_library(board_bench STATIC bench.c)
target_include_directories(board_bench PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(board_bench PUBLIC lcd12864_board PkgConfig::CMOCKA)

lcd12864_add_test(board SOURCES test_board.c LIBRARIES board_bench)
lcd12864_add_test(board_inputs SOURCES test_inputs.c LIBRARIES board_bench)
lcd12864_add_toolchain_test(public_firmware public_firmware.sh)

# A fuzzer when configured with clang and -DCMAKE_C_FLAGS=-fsanitize=fuzzer-no-link. Other builds
# only compile it.
if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  add_executable(fuzz_firmware fuzz_firmware.c)
  target_link_options(fuzz_firmware PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz_firmware OBJECT fuzz_firmware.c)
endif()
target_link_libraries(fuzz_firmware PRIVATE lcd12864_board)
