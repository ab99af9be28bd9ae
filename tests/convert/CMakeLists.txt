foreach(name layouts tone bmp text fonts guess)
  lcd12864_add_test(convert_${name} SOURCES ${name}.c LIBRARIES lcd12864_convert)
endforeach()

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
