foreach(name 24c02 ds1302 ds18b20 plan sht11)
  lcd12864_add_test(parts_${name} SOURCES test_${name}.c LIBRARIES lcd12864_parts)
endforeach()
