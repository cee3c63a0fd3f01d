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

// Among the data, because pasc_start clears bss.
        .data
        .globl  pasc_base_page
pasc_base_page:
        .long   0
