# Readers and replay: libc only, memory to memory.
add_library(lcd12864_capture STATIC
  capture.c channel_names.c channel_wire.c channels.c csv.c quantity.c replay.c replay_plan.c
  survey_sampling.c survey_traffic.c text_reader.c unnamed.c vcd.c)
target_include_directories(lcd12864_capture PUBLIC ..)
target_link_libraries(lcd12864_capture PUBLIC lcd12864_board lcd12864_sim)
lcd12864_check_types(lcd12864_capture)

pkg_check_modules(CAPTURE_ARCHIVES REQUIRED IMPORTED_TARGET GLOBAL zlib libzip)
add_library(lcd12864_capture_files STATIC capture_file.c sigrok_file.c)
target_link_libraries(lcd12864_capture_files
  PUBLIC lcd12864_capture PRIVATE PkgConfig::CAPTURE_ARCHIVES)
lcd12864_check_types(lcd12864_capture_files)
