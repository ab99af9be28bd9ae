foreach(suite IN ITEMS st7920 ks0108 buses timing wiring_findings use_findings text_findings
    report inspection pictures)
  lcd12864_add_test(module_${suite} SOURCES test_${suite}.c rig.c LIBRARIES lcd12864_sim)
endforeach()
# This one also reads the tables of wordings.
target_include_directories(test_module_report PRIVATE "${PROJECT_SOURCE_DIR}/sim/module")
