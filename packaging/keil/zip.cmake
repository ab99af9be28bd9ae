# Writes lcd12864-VERSION-keil.zip. CPack runs this; so can `cmake -P packaging/keil/zip.cmake`,
# which needs no compiler and writes to the current folder.
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
file(STRINGS "${root}/library.properties" version REGEX "^version=")
string(REPLACE "version=" "" version "${version}")

set(folder "${CMAKE_CURRENT_BINARY_DIR}")
if(DEFINED CPACK_PACKAGE_DIRECTORY)
  set(folder "${CPACK_PACKAGE_DIRECTORY}")
endif()
set(zip "${folder}/lcd12864-${version}-keil.zip")
set(staging "${zip}.staging")
set(top "${staging}/lcd12864")

file(REMOVE_RECURSE "${staging}")
file(COPY "${root}/src" "${root}/LICENSE" DESTINATION "${top}" PATTERN CMakeLists.txt EXCLUDE)
file(COPY "${root}/licenses/misc-fixed.txt" DESTINATION "${top}/licenses")

# cmd.exe misses labels without CRLF, and Notepad may take UTF-8 without a mark for GBK.
function(copy_for_windows name mark)
  file(READ "${CMAKE_CURRENT_LIST_DIR}/${name}" text)
  string(REPLACE "\r\n" "\n" text "${text}")
  string(REPLACE "\n" "\r\n" text "${text}")
  file(WRITE "${top}/${name}" "${mark}${text}")
endfunction()
string(ASCII 239 187 191 byte_order_mark)
copy_for_windows(README.txt "${byte_order_mark}")
copy_for_windows(make_lib.bat "")

execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf ../keil.zip.part --format=zip lcd12864
  WORKING_DIRECTORY "${staging}" RESULT_VARIABLE failed)
file(REMOVE_RECURSE "${staging}")
if(failed)
  message(FATAL_ERROR "Cannot write ${zip}")
endif()
file(RENAME "${folder}/keil.zip.part" "${zip}")
message(STATUS "Wrote ${zip}")
