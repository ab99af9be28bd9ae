add_subdirectory(module)
add_subdirectory(board)
add_subdirectory(capture)
add_subdirectory(output)
