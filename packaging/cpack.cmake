# The `package` target: a .deb, a tarball and the zip for Keil users, in the build folder.
set(CPACK_GENERATOR TGZ)
find_program(LCD12864_SHLIBDEPS dpkg-shlibdeps)
if(LCD12864_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The lcd12864 contributors" CACHE STRING "The packages' maintainer")
set(CPACK_PACKAGE_FILE_NAME
  "lcd12864-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ${LCD12864_TOOLS})
if(LCD12864_TOOLS)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libpng-dev)
endif()
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "sdcc, gcc-avr, avr-libc")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "The lcd12864 command runs 8051 and AVR firmware against a simulated module,
says why the screen is wrong, and converts fonts and pictures. The package also
has the driver and graphics library, compiled and as source for firmware.")

set(CPACK_INSTALL_SCRIPTS "${PROJECT_SOURCE_DIR}/packaging/keil/zip.cmake")
include(CPack)
