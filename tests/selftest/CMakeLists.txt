lcd12864_add_test(selftest SOURCES test_selftest.c LIBRARIES library_rig)
