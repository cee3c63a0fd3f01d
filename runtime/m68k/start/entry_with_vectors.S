// The entry point of a board that has RAM at address 0 and nothing in it.
#include "assembly.h"

FIRST_INSTRUCTION
        lea     __stack_top,%sp
        lea     pasc_vectors,%a0
        sub.l   %a1,%a1
        move.w  #256 - 1,%d0
1:      move.l  (%a0)+,(%a1)+
        dbra    %d0,1b
        jmp     pasc_start
