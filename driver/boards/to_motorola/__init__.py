"""Writing assembly in Motorola's syntax, from what the GNU assembler and linker have made.

By then macros are expanded, each branch has its size, and only the routines that are used remain. So one method serves
the back end's code, the run-time library and users' C alike: `marks` plants symbols in the back end's text, `contents`
sorts the bytes into instructions and data, and `writer` spells them.
"""
