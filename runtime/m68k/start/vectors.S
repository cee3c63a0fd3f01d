// The vector table of a board that has no monitor to report exceptions.
#include "assembly.h"

#define VECTOR_COUNT 256
#define LAST_NAMED_VECTOR 11

// A program takes over vector N by defining board_vector_N.
.macro VECTOR number
        .weak   board_vector_\number
    .if \number <= LAST_NAMED_VECTOR
        .set    board_vector_\number, .Lnamed + 2 * (\number - 2)
    .else
        .set    board_vector_\number, .Lother
    .endif
        .long   board_vector_\number
.endm

// Each way in is a call, whose return address tells which was taken.
ROUTINE pasc_catch_exception
.Lnamed:
    .rept LAST_NAMED_VECTOR - 1
        bsr.s   1f
    .endr
.Lother:
        bsr.s   1f
        nop                             // a short branch cannot reach the very next word
1:      move.l  (%sp)+,%d0
        sub.l   #.Lnamed - 2,%d0
        lsr.l   #1,%d0
        move.l  2(%sp),%d1
        cmp.w   #3,%d0
        jhi     2f
        move.l  #__has_format_word,%a0
        cmp.w   #0,%a0
        jne     2f
        move.l  10(%sp),%d1             // a 68000's bus and address errors push eight more bytes
2:      movem.l %d0-%d1,-(%sp)
        jsr     pasc_exception

        .section .vectors, "a", @progbits
        .even
        .globl  pasc_vectors
        .type   pasc_vectors, @object
pasc_vectors:
        .long   __stack_top, _start
        .altmacro
        .set    .Lnumber, 2
    .rept VECTOR_COUNT - 2
        VECTOR  %.Lnumber
        .set    .Lnumber, .Lnumber + 1
    .endr
        .size   pasc_vectors, . - pasc_vectors
