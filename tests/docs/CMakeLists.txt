lcd12864_add_toolchain_test(docs docs.sh)
