# find_package(lcd12864) gives lcd12864_add_asset() and those of these targets that were installed:
# lcd12864::lcd12864, ::linux, ::host, ::sim, ::command and, if libpng is found, ::sim_output.
# The same names serve as components.
include("${CMAKE_CURRENT_LIST_DIR}/lcd12864-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/lcd12864_assets.cmake")

if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/lcd12864-output-targets.cmake")
  find_package(PNG QUIET)
  if(PNG_FOUND)
    include("${CMAKE_CURRENT_LIST_DIR}/lcd12864-output-targets.cmake")
  endif()
endif()

foreach(lcd12864_component IN LISTS lcd12864_FIND_COMPONENTS)
  set(lcd12864_${lcd12864_component}_FOUND FALSE)
  if(TARGET lcd12864::${lcd12864_component})
    set(lcd12864_${lcd12864_component}_FOUND TRUE)
  elseif(lcd12864_FIND_REQUIRED_${lcd12864_component})
    set(lcd12864_FOUND FALSE)
    set(lcd12864_NOT_FOUND_MESSAGE
      "There is no lcd12864::${lcd12864_component} here. (sim_output needs libpng's headers.)")
  endif()
endforeach()
