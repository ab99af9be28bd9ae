file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(graphics_support STATIC ${support})
target_link_libraries(graphics_support PUBLIC library_rig m)
target_compile_definitions(graphics_support PUBLIC
  TRIAL_DIVISOR=$<IF:$<BOOL:${LCD12864_SANITIZE}>,8,1>)

foreach(name shapes)
  lcd12864_add_test(graphics_${name} SOURCES test_${name}.c LIBRARIES graphics_support)
endforeach()
