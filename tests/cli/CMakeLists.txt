foreach(name formats live outputs refusals replay run traces)
  lcd12864_add_script_test(cli_${name} ${name}.sh)
endforeach()
lcd12864_add_test(cli_output_library SOURCES test_output_library.c LIBRARIES lcd12864_sim_output)
