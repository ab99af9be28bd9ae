# Everything but edge/ works from memory to memory and needs only the C library.
file(GLOB core_sources CONFIGURE_DEPENDS arrays/*.c base/*.c emit/*.c font/*.c picture/*.c text/*.c)
add_library(lcd12864_convert_core STATIC ${core_sources})
target_include_directories(lcd12864_convert_core PUBLIC "${PROJECT_SOURCE_DIR}")
find_package(Iconv REQUIRED)
target_link_libraries(lcd12864_convert_core PRIVATE Iconv::Iconv m)
lcd12864_check_types(lcd12864_convert_core)

pkg_check_modules(CONVERT_EDGE REQUIRED IMPORTED_TARGET freetype2 libpng stb zlib)
find_package(GIF 5.2 REQUIRED)
file(GLOB edge_sources CONFIGURE_DEPENDS edge/*.c)
list(FILTER edge_sources EXCLUDE REGEX "/embed_fonts\\.c$")
add_library(lcd12864_convert_edge STATIC ${edge_sources})
target_link_libraries(lcd12864_convert_edge
  PUBLIC lcd12864_convert_core PRIVATE PkgConfig::CONVERT_EDGE GIF::GIF)
lcd12864_check_types(lcd12864_convert_edge)

# The built-in font comes from the same files as the model's ROM.
add_executable(lcd12864_embed_fonts edge/embed_fonts.c)
target_link_libraries(lcd12864_embed_fonts PRIVATE lcd12864_convert_edge lcd12864_cli_common)
lcd12864_check_types(lcd12864_embed_fonts)
add_custom_command(OUTPUT built_in_font.c
  COMMAND lcd12864_embed_fonts "${LCD12864_ROM_GB2312_FONT}" "${LCD12864_ROM_UNICODE_FONT}"
    built_in_font.c
  DEPENDS lcd12864_embed_fonts "${LCD12864_ROM_GB2312_FONT}" "${LCD12864_ROM_UNICODE_FONT}"
  VERBATIM)
# The whole converter. The generated source comes last in a link, after the core that refers to it.
add_library(lcd12864_convert_glyphs STATIC "${CMAKE_CURRENT_BINARY_DIR}/built_in_font.c")
add_library(lcd12864_convert INTERFACE)
target_link_libraries(lcd12864_convert INTERFACE
  lcd12864_convert_edge lcd12864_convert_core lcd12864_convert_glyphs)
