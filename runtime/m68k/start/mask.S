// The processor's priority mask.
#include "assembly.h"

// void pasc_interrupt_mask(int32_t level)
ROUTINE pasc_interrupt_mask
        .cfi_sections .debug_frame      // an interrupt that was waiting comes here, and a debugger shows its way back
        .cfi_startproc
        moveq   #7,%d0
        and.w   6(%sp),%d0
        lsl.w   #8,%d0
        move.w  %sr,%d1
        and.w   #0xF8FF,%d1
        or.w    %d0,%d1
        move.w  %d1,%sr
        .globl  pasc_interrupt_mask_is_set
pasc_interrupt_mask_is_set:             // the simulator looks for interrupts here
        rts
        .cfi_endproc
