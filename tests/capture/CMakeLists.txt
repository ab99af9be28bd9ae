foreach(name channels quantity readers replay)
  lcd12864_add_test(capture_${name} SOURCES test_${name}.c LIBRARIES lcd12864_capture)
endforeach()

# Always compiled, so that they keep up with the code. docs/simulator.md says how to run them.
foreach(name files text)
  if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
    add_executable(fuzz_capture_${name} fuzz_${name}.c)
    target_link_options(fuzz_capture_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_capture_${name} OBJECT fuzz_${name}.c)
  endif()
  target_link_libraries(fuzz_capture_${name} PRIVATE
    lcd12864_capture_files PkgConfig::CAPTURE_ARCHIVES)
endforeach()
