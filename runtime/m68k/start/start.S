// From a working stack to the main program, and back to the board.
#include "assembly.h"

VARIABLE pasc_stack_limit, 4
VARIABLE pasc_stack_top, 4

// Few boards have an exit status, so it is left here for a debugger or the simulator.
VARIABLE pasc_exit_status, 4

// The linker script makes both areas whole longs. Data that was loaded in place is copied onto itself.
ROUTINE pasc_start
        lea     __data_image,%a0
        lea     __data_start,%a1
        jra     2f
1:      move.l  (%a0)+,(%a1)+
2:      cmp.l   #__data_end,%a1
        jcs     1b

        lea     __bss_start,%a0
        move.l  #__bss_end,%d1
        sub.l   %a0,%d1
        moveq   #0,%d0
        jsr     __pasc_fill

        // The stack has all the free memory until the heap is first used.
        lea     __bss_end,%a0
        add.l   #__stack_margin,%a0
        move.l  %a0,pasc_stack_limit
        move.l  %sp,pasc_stack_top

        jsr     pasc_install_handlers
        jsr     board_init
        jsr     pasc_program
        clr.l   -(%sp)
        jsr     pasc_halt

ROUTINE pasc_exit
        move.l  4(%sp),pasc_exit_status
        jsr     pasc_remove_handlers
        jmp     board_exit

ROUTINE board_init
        rts

// handlers.S replaces these where a monitor has the vectors.
ROUTINE pasc_install_handlers
ENTRY pasc_remove_handlers
        rts
