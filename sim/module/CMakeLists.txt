# The character ROM is made from the system's fonts at build time.
set(font_folders /usr/share/fonts/X11/misc /usr/share/X11/fonts/misc /usr/share/fonts/misc
  /usr/local/share/fonts/misc /opt/X11/share/fonts/misc)
find_file(LCD12864_ROM_GB2312_FONT NAMES gb16fs.pcf.gz gb16fs.pcf PATHS ${font_folders}
  DOC "16x16 font for the model's GB2312 ROM, encoded as GB2312 or Unicode")
find_file(LCD12864_ROM_UNICODE_FONT NAMES unifont.pcf.gz unifont.pcf unifont.otf unifont.ttf
  PATHS ${font_folders} /usr/share/fonts/opentype/unifont /usr/share/fonts/unifont
  DOC "16-dot Unicode font for the model's half-width and BIG5 ROMs")
function(lcd12864_require_font variable file package)
  if(NOT EXISTS "${${variable}}")
    message(FATAL_ERROR "The simulator's character ROM needs the font ${file}. Install it "
      "(Debian and Ubuntu: apt install ${package}), or name a file with -D${variable}=PATH.")
  endif()
endfunction()
lcd12864_require_font(LCD12864_ROM_GB2312_FONT gb16fs.pcf.gz xfonts-base)
lcd12864_require_font(LCD12864_ROM_UNICODE_FONT unifont.pcf.gz xfonts-unifont)

find_package(Freetype REQUIRED)
find_package(Iconv REQUIRED)
add_executable(lcd12864_make_rom rom/make_rom.c)
target_link_libraries(lcd12864_make_rom PRIVATE Freetype::Freetype Iconv::Iconv)
lcd12864_check_types(lcd12864_make_rom)

set(rom_data "${CMAKE_CURRENT_BINARY_DIR}/rom_data.c")
add_custom_command(OUTPUT "${rom_data}"
  COMMAND lcd12864_make_rom "${LCD12864_ROM_GB2312_FONT}" "${LCD12864_ROM_UNICODE_FONT}"
    "${rom_data}"
  DEPENDS lcd12864_make_rom "${LCD12864_ROM_GB2312_FONT}" "${LCD12864_ROM_UNICODE_FONT}"
  COMMENT "Making the ST7920 model's character ROM" VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS *.c bus/*.c chips/*.c findings/*.c)
add_library(lcd12864_sim STATIC ${sources} "${rom_data}")
add_library(lcd12864::sim ALIAS lcd12864_sim)
set_target_properties(lcd12864_sim PROPERTIES EXPORT_NAME sim POSITION_INDEPENDENT_CODE ON)
target_include_directories(lcd12864_sim
  PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/sim/include>"
  PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
lcd12864_check_types(lcd12864_sim)
