// Motorola's TUTOR monitor: the function is in d7, and trap #14 calls it.
#include "assembly.h"

#define TUTOR 228
#define INCHE 247
#define OUTCH 248

.macro CALL_TUTOR function
        move.l  %d7,-(%sp)
        move.b  #\function,%d7
        trap    #14
        move.l  (%sp)+,%d7
.endm

ROUTINE board_put
        move.l  4(%sp),%d0
        CALL_TUTOR OUTCH
        rts

ROUTINE board_get
        CALL_TUTOR INCHE
        moveq   #0x7F,%d1
        and.l   %d1,%d0
        rts

ROUTINE board_exit
1:      move.b  #TUTOR,%d7
        trap    #14
        jra     1b
