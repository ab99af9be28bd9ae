add_library(lcd12864_cli_common STATIC files.c message.c options.c)
target_include_directories(lcd12864_cli_common PUBLIC .)
target_compile_definitions(lcd12864_cli_common PUBLIC _GNU_SOURCE
  LCD12864_RELEASE="${PROJECT_VERSION}")
lcd12864_check_types(lcd12864_cli_common)

add_subdirectory(simulate)
add_subdirectory(convert)

add_executable(lcd12864_command main.c manual.c)
set_target_properties(lcd12864_command PROPERTIES
  OUTPUT_NAME lcd12864 RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(lcd12864_command PRIVATE lcd12864_cli_simulate lcd12864_cli_convert)
lcd12864_check_types(lcd12864_command)
