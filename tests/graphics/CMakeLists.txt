file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(graphics_support STATIC ${support})
target_link_libraries(graphics_support PUBLIC library_rig m)
target_compile_definitions(graphics_support PUBLIC
  TRIAL_DIVISOR=$<IF:$<BOOL:${LCD12864_SANITIZE}>,8,1>)

include("${PROJECT_SOURCE_DIR}/cmake/lcd12864_assets.cmake")
add_library(graphics_fonts STATIC)
target_link_libraries(graphics_fonts PRIVATE lcd12864::lcd12864)
foreach(codes unicode gb2312 big5)
  lcd12864_add_asset(graphics_fonts NAME chinese_${codes} FONT
    OPTIONS --codes ${codes} --text "你好中文大小上下功、。！），：；？》”】」（《“【「" --strict)
endforeach()

foreach(name shapes modes traffic checksums formats repair)
  lcd12864_add_test(graphics_${name} SOURCES test_${name}.c LIBRARIES graphics_support)
endforeach()
foreach(name text wrap menu widgets)
  lcd12864_add_test(graphics_${name} SOURCES test_${name}.c
    LIBRARIES graphics_support graphics_fonts)
endforeach()

# Writes docs/images/graphics-*.png into the folder that it runs in.
add_executable(graphics_pictures pictures.c)
target_link_libraries(graphics_pictures PRIVATE lcd12864::host lcd12864::sim_output)
lcd12864_add_asset(graphics_pictures NAME picture_font FONT SCAN pictures.c OPTIONS --size 16)
lcd12864_register_test(graphics_pictures graphics_pictures)

if(NOT LCD12864_SANITIZE)
  add_executable(graphics_write_scene firmware/write_scene.c)
  target_link_libraries(graphics_write_scene PRIVATE graphics_support lcd12864::sim_output)
  foreach(scene menu widgets)
    add_executable(graphics_render_${scene} firmware/render_scene.c)
    target_compile_definitions(graphics_render_${scene} PRIVATE SCENE="${scene}_scene.h")
    target_link_libraries(graphics_render_${scene} PRIVATE lcd12864::host lcd12864::sim_output)
  endforeach()
endif()
lcd12864_add_toolchain_test(graphics_avr firmware/run.sh avr)
lcd12864_add_toolchain_test(graphics_mcs51 firmware/run.sh mcs51)
