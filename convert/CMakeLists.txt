# Everything but edge/ works from memory to memory and needs only the C library.
file(GLOB core_sources CONFIGURE_DEPENDS arrays/*.c base/*.c emit/*.c font/*.c picture/*.c text/*.c)
add_library(lcd12864_convert_core STATIC ${core_sources})
target_include_directories(lcd12864_convert_core PUBLIC "${PROJECT_SOURCE_DIR}")
find_package(Iconv REQUIRED)
target_link_libraries(lcd12864_convert_core PRIVATE Iconv::Iconv)
lcd12864_check_types(lcd12864_convert_core)

pkg_check_modules(CONVERT_EDGE REQUIRED IMPORTED_TARGET freetype2 zlib)
file(GLOB edge_sources CONFIGURE_DEPENDS edge/*.c)
list(FILTER edge_sources EXCLUDE REGEX "/embed_fonts\\.c$")
add_library(lcd12864_convert_edge STATIC ${edge_sources})
target_link_libraries(lcd12864_convert_edge
  PUBLIC lcd12864_convert_core PRIVATE PkgConfig::CONVERT_EDGE)
lcd12864_check_types(lcd12864_convert_edge)

set(font_folders /usr/share/fonts/X11/misc /usr/share/X11/fonts/misc /usr/share/fonts/misc)
find_file(LCD12864_GB2312_FONT gb16fs.pcf.gz PATHS ${font_folders}
  DOC "16x16 GB2312 bitmap font (Debian: xfonts-intl-chinese)")
find_file(LCD12864_UNIFONT unifont.pcf.gz PATHS ${font_folders}
  DOC "GNU Unifont (Debian: xfonts-unifont)")
if(NOT LCD12864_GB2312_FONT OR NOT LCD12864_UNIFONT)
  message(FATAL_ERROR "The built-in font needs xfonts-intl-chinese and xfonts-unifont, or other "
    "files named by LCD12864_GB2312_FONT and LCD12864_UNIFONT")
endif()

add_executable(lcd12864_embed_fonts edge/embed_fonts.c)
target_link_libraries(lcd12864_embed_fonts PRIVATE lcd12864_convert_edge lcd12864_cli_common)
lcd12864_check_types(lcd12864_embed_fonts)
add_custom_command(OUTPUT built_in_font.c
  COMMAND lcd12864_embed_fonts "${LCD12864_GB2312_FONT}" "${LCD12864_UNIFONT}" built_in_font.c
  DEPENDS lcd12864_embed_fonts "${LCD12864_GB2312_FONT}" "${LCD12864_UNIFONT}"
  VERBATIM)
# The whole converter. The generated source comes last in a link, after the core that refers to it.
add_library(lcd12864_convert_glyphs STATIC "${CMAKE_CURRENT_BINARY_DIR}/built_in_font.c")
add_library(lcd12864_convert INTERFACE)
target_link_libraries(lcd12864_convert INTERFACE
  lcd12864_convert_edge lcd12864_convert_core lcd12864_convert_glyphs)
