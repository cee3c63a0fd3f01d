// CP/M starts a program on a stack at the top of its memory, with the base page as the argument.
#include "assembly.h"

#define PRINT_STRING 9

FIRST_INSTRUCTION
        // The loader has only made sure that the variables fit.
        move.l  %sp,%d0
        sub.l   #__stack_size,%d0
        cmp.l   #__bss_end,%d0
        jlt     1f
        move.l  4(%sp),pasc_base_page
        jmp     pasc_start
1:      move.l  #.Lno_room,%d1
        moveq   #PRINT_STRING,%d0
        trap    #2
        rts
.Lno_room:
        .ascii  "Not enough memory\r\n$"
        .even

// Only the running program knows how much memory there is, so the stack gets a quarter if that is more.
ROUTINE board_stack_share
        move.l  8(%sp),%d0
        lsr.l   #3,%d0
        add.l   %d0,%d0
        cmp.l   4(%sp),%d0
        jcc     1f
        move.l  4(%sp),%d0
1:      rts

// Among the data, because pasc_start clears bss.
        .data
        .globl  pasc_base_page
pasc_base_page:
        .long   0
