# The type check. Only the project's own CI turns it on: users' builds never get -Werror.
function(lcd12864_check_types target)
  if(LCD12864_STRICT)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow -Werror
      $<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes -Wmissing-prototypes>)
  endif()
endfunction()
