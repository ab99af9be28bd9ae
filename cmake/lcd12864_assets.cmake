# lcd12864_add_asset(<target> NAME <name>
#                    IMAGE <picture> | FONT [<font>...] [SCAN <source>...] | STRINGS <source>...
#                    [OPTIONS <option>...] [DEPENDS <file>...])
#
# Runs the converter whenever an input changes, compiles <name>.c into the target and puts
# <name>.h on its include path. Call it in the folder that creates the target. Set
# LCD12864_COMMAND to choose the program.
include_guard(GLOBAL)

function(lcd12864_find_command result)
  if(NOT LCD12864_COMMAND)
    foreach(candidate lcd12864_command lcd12864::command lcd12864::lcd12864_command)
      # When cross-compiling, such a target is built for the other machine.
      if(TARGET ${candidate} AND NOT CMAKE_CROSSCOMPILING)
        set(${result} ${candidate} PARENT_SCOPE)
        return()
      endif()
    endforeach()
    find_program(LCD12864_COMMAND lcd12864 NO_CMAKE_FIND_ROOT_PATH
      DOC "The lcd12864 command of the machine that builds")
  endif()
  if(NOT LCD12864_COMMAND)
    message(FATAL_ERROR "lcd12864_add_asset needs the lcd12864 command: install it, "
      "or name it with -DLCD12864_COMMAND=PATH")
  endif()
  set(${result} "${LCD12864_COMMAND}" PARENT_SCOPE)
endfunction()

function(lcd12864_add_asset target)
  cmake_parse_arguments(PARSE_ARGV 1 asset "" "NAME;IMAGE" "FONT;SCAN;STRINGS;OPTIONS;DEPENDS")
  set(verb "")
  if(DEFINED asset_IMAGE)
    list(APPEND verb image)
  endif()
  if(DEFINED asset_FONT OR DEFINED asset_SCAN OR "FONT" IN_LIST asset_KEYWORDS_MISSING_VALUES)
    list(APPEND verb font)
  endif()
  if(DEFINED asset_STRINGS)
    list(APPEND verb strings)
  endif()
  list(LENGTH verb verbs)
  if(NOT verbs EQUAL 1 OR NOT DEFINED asset_NAME OR DEFINED asset_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "lcd12864_add_asset needs a target, NAME, and one of IMAGE, FONT, STRINGS")
  endif()
  get_target_property(home ${target} SOURCE_DIR)
  if(NOT home STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    message(FATAL_ERROR "Call lcd12864_add_asset in the folder that creates ${target}")
  endif()

  set(operands ${asset_IMAGE} ${asset_FONT} ${asset_STRINGS})
  set(inputs "")
  foreach(input IN LISTS operands asset_SCAN asset_DEPENDS)
    get_filename_component(input "${input}" ABSOLUTE)
    list(APPEND inputs "${input}")
  endforeach()
  if(DEFINED asset_SCAN)
    list(APPEND operands --scan ${asset_SCAN})
  endif()

  lcd12864_find_command(program)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_assets")
  set(stem "${folder}/${asset_NAME}")
  file(MAKE_DIRECTORY "${folder}")
  add_custom_command(OUTPUT "${stem}.c" "${stem}.h"
    COMMAND "${program}" ${verb} ${operands} ${asset_OPTIONS}
      --name ${asset_NAME} --quiet -o "${stem}.c" --header "${stem}.h"
    DEPENDS "${program}" ${inputs}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Converting ${asset_NAME}"
    VERBATIM)
  target_sources(${target} PRIVATE "${stem}.c" "${stem}.h")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()
