"""`pasc debug`: a program in gdb, on either target."""
