// Macros for the library's assembly routines.
//
// Unless a comment says otherwise, a routine follows gcc's convention: arguments are longs on the
// stack, results are in d0 or d0:d1, a pointer is also in a0, and only d0, d1, a0 and a1 may change.

// A routine has its own section, so that the linker can drop it.
.macro ROUTINE name
        .section .text.\name, "ax", @progbits
        .even
        ENTRY   \name
.endm

// A further way into the current routine. It is weak, so a program's own definition replaces it.
.macro ENTRY name
        .weak   \name
        .type   \name, @function
\name:
.endm

// The program's first instruction, which the linker script puts at the start of the image.
.macro FIRST_INSTRUCTION
        .section .entry, "ax", @progbits
        .even
        ENTRY   _start
.endm

.macro VARIABLE name, size
        .section .bss.\name, "aw", @nobits
        .even
        .globl  \name
        .type   \name, @object
        .size   \name, \size
\name:  .skip   \size
.endm
