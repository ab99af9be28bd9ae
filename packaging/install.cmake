# What `cmake --install` puts where. Nothing installed names the prefix, so it can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/lcd12864")
set(staging "${PROJECT_BINARY_DIR}/packaging")

file(RELATIVE_PATH pc_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
file(RELATIVE_PATH pc_include "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
file(RELATIVE_PATH pc_lib "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
string(REGEX REPLACE "/$" "" pc_prefix "${pc_prefix}")

# Installs a library as lcd12864::<name>, with a pkg-config file that is named after the target.
function(lcd12864_install_library target name export pc_description pc_requires)
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS ${target} EXPORT ${export} INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  string(REPLACE "_" "-" pc_name ${target})
  configure_file(packaging/library.pc.in "${staging}/${pc_name}.pc" @ONLY)
  install(FILES "${staging}/${pc_name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

lcd12864_install_library(lcd12864 lcd12864 lcd12864-targets
  "Drivers and graphics for 128x64 ST7920 and KS0108 LCD modules" "")
install(DIRECTORY src/lcd12864 TYPE INCLUDE)
install(FILES src/lcd12864.h TYPE INCLUDE)
# Firmware is compiled from source, by the MCU's own compiler.
install(DIRECTORY src DESTINATION "${CMAKE_INSTALL_DATADIR}/lcd12864"
  PATTERN CMakeLists.txt EXCLUDE)

if(LCD12864_LINUX)
  lcd12864_install_library(lcd12864_linux linux lcd12864-targets
    "The lcd12864 port for GPIO and spidev" lcd12864)
  install(FILES ports/linux/lcd12864_linux.h TYPE INCLUDE)
endif()

if(LCD12864_TOOLS)
  lcd12864_install_library(lcd12864_sim sim lcd12864-targets
    "Pin-level models of ST7920 and KS0108 modules" "")
  lcd12864_install_library(lcd12864_host host lcd12864-targets
    "The lcd12864 port that drives a simulated module" "lcd12864 lcd12864-sim")
  # An export of its own, so that only its users need libpng.
  lcd12864_install_library(lcd12864_sim_output sim_output lcd12864-output-targets
    "Shows a simulated module on the terminal or as a picture" "lcd12864-sim libpng")
  install(EXPORT lcd12864-output-targets NAMESPACE lcd12864:: DESTINATION "${package_dir}")
  install(DIRECTORY sim/include/ sim/output/include/ TYPE INCLUDE)
  install(FILES ports/host/lcd12864_host.h TYPE INCLUDE)

  set_target_properties(lcd12864_command PROPERTIES EXPORT_NAME command)
  install(TARGETS lcd12864_command EXPORT lcd12864-targets)
  add_custom_command(OUTPUT "${staging}/lcd12864.1" "${staging}/lcd12864.bash"
    COMMAND lcd12864_command --man > "${staging}/lcd12864.1"
    COMMAND lcd12864_command --completion bash > "${staging}/lcd12864.bash"
    DEPENDS lcd12864_command COMMENT "Writing the man page and the completion" VERBATIM)
  add_custom_target(lcd12864_manual ALL DEPENDS "${staging}/lcd12864.1")
  install(FILES "${staging}/lcd12864.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${staging}/lcd12864.bash" RENAME lcd12864
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endif()

install(EXPORT lcd12864-targets NAMESPACE lcd12864:: DESTINATION "${package_dir}")
write_basic_package_version_file("${staging}/lcd12864-config-version.cmake"
  COMPATIBILITY SameMajorVersion)
install(FILES packaging/lcd12864-config.cmake cmake/lcd12864_assets.cmake
  "${staging}/lcd12864-config-version.cmake" DESTINATION "${package_dir}")

set(notices packaging/notice.txt)
if(LCD12864_TOOLS AND LCD12864_AVR AND SIMAVR_FOUND)
  list(APPEND notices packaging/notice-simavr.txt)
  install(FILES /usr/share/common-licenses/GPL-3 OPTIONAL
    DESTINATION "${CMAKE_INSTALL_DOCDIR}/licenses")
endif()
set(copyright "")
foreach(notice IN LISTS notices ITEMS LICENSE)
  file(READ "${notice}" text)
  string(APPEND copyright "${text}\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${notice}")
endforeach()
file(WRITE "${staging}/copyright" "${copyright}")
install(FILES "${staging}/copyright" TYPE DOC)
install(DIRECTORY licenses docs TYPE DOC)
