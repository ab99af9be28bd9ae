if(LCD12864_AVR AND SIMAVR_FOUND)
  lcd12864_add_test(avr_backend SOURCES test_avr.c LIBRARIES board_bench)
endif()
