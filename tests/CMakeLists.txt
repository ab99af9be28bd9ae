pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

set(LCD12864_REFERENCE_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
  "Third-party recordings; tests that need them are skipped when it is absent")

# A test exits with 77 to be reported as skipped, and runs in a scratch folder of its own.
function(lcd12864_register_test name)
  set(scratch "${CMAKE_CURRENT_BINARY_DIR}/scratch/${name}")
  file(MAKE_DIRECTORY "${scratch}")
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY "${scratch}")
  set(environment
    "LCD12864=${PROJECT_BINARY_DIR}/lcd12864"
    "LCD12864_SOURCE_DIR=${PROJECT_SOURCE_DIR}"
    "LCD12864_BUILD_DIR=${PROJECT_BINARY_DIR}"
    "LCD12864_REFERENCE_DIR=${LCD12864_REFERENCE_DIR}"
    "LC_ALL=C.UTF-8")
  set_tests_properties(${name} PROPERTIES
    SKIP_RETURN_CODE 77 TIMEOUT 600 ENVIRONMENT "${environment}")
endfunction()

# lcd12864_add_test(name SOURCES a.c ... LIBRARIES target ...): a cmocka program.
function(lcd12864_add_test name)
  cmake_parse_arguments(test "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(test_${name} ${test_SOURCES})
  target_include_directories(test_${name} PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_link_libraries(test_${name} PRIVATE ${test_LIBRARIES} PkgConfig::CMOCKA)
  lcd12864_register_test(${name} test_${name})
endfunction()

# lcd12864_add_script_test(name script [arguments]): a bash script that uses the command.
function(lcd12864_add_script_test name script)
  lcd12864_register_test(${name} bash "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN})
endfunction()

# For tests that mostly run other programs, such as cross-compilers: once is enough, so they
# are left out of the sanitizer build.
function(lcd12864_add_toolchain_test name script)
  if(NOT LCD12864_SANITIZE)
    lcd12864_add_script_test(${name} ${script} ${ARGN})
    # They are the long ones: started first, they leave no core idle at the end.
    set_tests_properties(${name} PROPERTIES COST 100)
  endif()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS "*/CMakeLists.txt")
foreach(suite IN LISTS suites)
  get_filename_component(folder "${suite}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()
