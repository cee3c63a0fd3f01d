// Lends a monitor's vectors to the program's handlers while it runs.
#include "assembly.h"

#define VECTOR_COUNT 256
#define FIRST_VECTOR 2
#define MASK_ALL 0x0700

// The monitor's own vectors, and its status register. That is a supervisor's, and so zero only if nothing was lent.
VARIABLE pasc_monitor_vectors, 4*VECTOR_COUNT
VARIABLE pasc_monitor_status, 2

// Runs `action` for each handler, with its address in d1, its vector's in a1 and a place to keep a long in a2.
.macro EACH_HANDLER action
        move.l  %a2,-(%sp)
        move.l  #__has_format_word,%d0
        move.l  %d0,%a1
        jeq     1f
        .word   0x4E7A, 0x9801          // movec %vbr,%a1
1:      addq.l  #4 * FIRST_VECTOR,%a1
        lea     pasc_handlers,%a0
        lea     pasc_monitor_vectors,%a2
        move.w  #VECTOR_COUNT - FIRST_VECTOR - 1,%d0
2:      move.l  (%a0)+,%d1
        jeq     3f
        \action
3:      addq.l  #4,%a1
        dbra    %d0,2b
        move.l  (%sp)+,%a2
.endm

// The program starts with interrupts masked, as after a reset, so that it can first set its variables.
.macro INSTALL
        tst.w   pasc_monitor_status
        jne     4f
        move.w  %sr,pasc_monitor_status
        or.w    #MASK_ALL,%sr
4:      move.l  (%a1),(%a2)+
        move.l  %d1,(%a1)
.endm

.macro REMOVE
        move.l  (%a2)+,(%a1)
.endm

        .section .text.pasc_install_handlers, "ax", @progbits
        .even
        .globl  pasc_install_handlers, pasc_remove_handlers
        .type   pasc_install_handlers, @function
        .type   pasc_remove_handlers, @function
pasc_install_handlers:
        EACH_HANDLER INSTALL
        rts

pasc_remove_handlers:
        tst.w   pasc_monitor_status
        jeq     5f
        or.w    #MASK_ALL,%sr
        EACH_HANDLER REMOVE
        move.w  pasc_monitor_status,%sr
5:      rts

// The address of each vector's handler, or zero.
.macro HANDLER number
        .weak   board_vector_\number
        .long   board_vector_\number
.endm

        .section .rodata.pasc_handlers, "a", @progbits
        .even
        .globl  pasc_handlers
        .type   pasc_handlers, @object
pasc_handlers:
        .altmacro
        .set    .Lnumber, FIRST_VECTOR
    .rept VECTOR_COUNT - FIRST_VECTOR
        HANDLER %.Lnumber
        .set    .Lnumber, .Lnumber + 1
    .endr
        .size   pasc_handlers, . - pasc_handlers
