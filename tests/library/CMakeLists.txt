add_library(library_rig STATIC rig.c)
target_include_directories(library_rig PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(library_rig PUBLIC lcd12864::host PkgConfig::CMOCKA)

foreach(name init st7920_text st7920_instructions bitmaps ks0108 whole_lines_and_screens sequences)
  lcd12864_add_test(driver_${name} SOURCES test_${name}.c LIBRARIES library_rig)
endforeach()
