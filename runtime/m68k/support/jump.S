// Jumps out of a routine. A target is the stack pointer of pasc_run_body, just below its saved registers.
#include "assembly.h"

#define SAVED 44

// void pasc_run_body(void **target, void (*body)(void *frame, int32_t label), void *frame)
ROUTINE pasc_run_body
        .cfi_sections .debug_frame
        .cfi_startproc
        movem.l %d2-%d7/%a2-%a6,-(%sp)
        .cfi_adjust_cfa_offset SAVED
        .cfi_offset %a6,-8
        move.l  SAVED+4(%sp),%a0
        move.l  %sp,(%a0)
        moveq   #0,%d0
.Lenter_at_label:
        movem.l SAVED+8(%sp),%a0-%a1
        move.l  %d0,-(%sp)
        move.l  %a1,-(%sp)
        .cfi_adjust_cfa_offset 8
        jsr     (%a0)
        addq.l  #8,%sp
        .cfi_adjust_cfa_offset -8
        movem.l (%sp)+,%d2-%d7/%a2-%a6
        .cfi_def_cfa_offset 4
        .cfi_restore %a6
        rts
        .cfi_endproc

// void pasc_goto(void *target, int32_t label)
ENTRY pasc_goto
        movem.l 4(%sp),%d2-%d3
        move.l  %sp,%d0
        move.l  %d2,%d1
        sub.l   %d0,%d1
        movem.l %d0-%d1,-(%sp)
        jsr     pasc_close_within
        move.l  %d2,%sp
        move.l  %d3,%d0
        jra     .Lenter_at_label
