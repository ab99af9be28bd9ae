lcd12864_add_toolchain_test(port_mcs51 ports.sh mcs51)
lcd12864_add_toolchain_test(port_avr ports.sh avr)
lcd12864_add_toolchain_test(keil_dialect keil.sh)
