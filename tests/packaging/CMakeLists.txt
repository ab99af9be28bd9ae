lcd12864_add_script_test(manual manual.sh)
lcd12864_add_toolchain_test(manifests manifests.sh)
lcd12864_add_toolchain_test(installed installed.sh)
