foreach(name layouts tone bmp text fonts guess)
  lcd12864_add_test(convert_${name} SOURCES ${name}.c LIBRARIES lcd12864_convert)
endforeach()

include("${PROJECT_SOURCE_DIR}/cmake/lcd12864_assets.cmake")
lcd12864_add_test(convert_glass SOURCES glass.c LIBRARIES lcd12864_convert library_rig)
target_compile_definitions(test_convert_glass PRIVATE
  NOISE_PATH="${CMAKE_CURRENT_SOURCE_DIR}/samples/noise.pbm")
lcd12864_add_asset(test_convert_glass NAME noise_rows IMAGE samples/noise.pbm)
lcd12864_add_asset(test_convert_glass NAME noise_pages IMAGE samples/noise.pbm
  OPTIONS --for ks0108 --library)
lcd12864_add_asset(test_convert_glass NAME words_unicode FONT SCAN glass.c)
lcd12864_add_asset(test_convert_glass NAME words_gb2312 FONT
  OPTIONS --text "欢迎 A1 数据" --codes gb2312)
lcd12864_add_asset(test_convert_glass NAME words_map STRINGS glass.c)

foreach(name image font strings preview)
  lcd12864_add_script_test(convert_${name}_command ${name}.sh)
endforeach()
lcd12864_add_script_test(convert_shipped_fonts shipped_fonts.sh)
lcd12864_add_toolchain_test(convert_compilers compilers.sh)
lcd12864_add_toolchain_test(convert_cmake_assets cmake_assets.sh "${CMAKE_COMMAND}")

# Compiled in every build so that they stay sound; fuzz/run.sh links them with libFuzzer.
add_library(convert_fuzz_arrays OBJECT fuzz/arrays.c)
add_library(convert_fuzz_sources OBJECT fuzz/sources.c)
target_link_libraries(convert_fuzz_arrays PRIVATE lcd12864_convert)
target_link_libraries(convert_fuzz_sources PRIVATE lcd12864_convert)
