add_subdirectory("${PROJECT_SOURCE_DIR}/examples/pc" pc)
lcd12864_check_types(test_tank_screen)
lcd12864_add_script_test(example_pc pc.sh $<TARGET_FILE:test_tank_screen>)

foreach(name lessons monitor selftest avr_hello guides)
  lcd12864_add_toolchain_test(example_${name} ${name}.sh)
endforeach()
