// memcpy, memmove, memset and memcmp. They use longs wherever both addresses can be made even.
#include "assembly.h"

#define WORTH_ALIGNING 8

.macro RETURN_FIRST_ARGUMENT
        move.l  4(%sp),%d0
        move.l  %d0,%a0
        rts
.endm

// Copies d0 bytes from a0 to a1. `from` and `to` are those registers, stepping up or down.
.macro COPY from, to
        moveq   #WORTH_ALIGNING,%d1
        cmp.l   %d1,%d0
        jcs     6f
        move.w  %a0,%d1
        sub.w   %a1,%d1
        lsr.b   #1,%d1
        jcs     6f
        move.w  %a0,%d1
        lsr.b   #1,%d1
        jcc     1f
        move.b  \from,\to
        subq.l  #1,%d0
1:      moveq   #16,%d1
        jra     3f
2:  .rept 4
        move.l  \from,\to
    .endr
3:      sub.l   %d1,%d0
        jcc     2b
        addq.w  #8,%d0                  // up to 15 bytes remain, less 16
        addq.w  #4,%d0
        jmi     41f
4:      move.l  \from,\to
        subq.w  #4,%d0
        jpl     4b
41:     moveq   #3,%d1
        and.l   %d1,%d0
        jra     6f
5:      move.b  \from,\to
6:      dbra    %d0,5b
        sub.l   #0x10000,%d0
        jpl     5b
        RETURN_FIRST_ARGUMENT
.endm

ROUTINE memcpy
        move.l  4(%sp),%a1
        move.l  8(%sp),%a0
        move.l  12(%sp),%d0
.Lupwards:
        COPY    (%a0)+, (%a1)+

ROUTINE memmove
        move.l  4(%sp),%a1
        move.l  8(%sp),%a0
        move.l  12(%sp),%d0
        cmp.l   %a0,%a1
        bls.w   .Lupwards
        add.l   %d0,%a0
        add.l   %d0,%a1
        COPY    -(%a0), -(%a1)

ROUTINE memset
        move.l  4(%sp),%a0
        move.l  12(%sp),%d0
        moveq   #WORTH_ALIGNING,%d1
        cmp.l   %d1,%d0
        jcs     5f
        move.w  %a0,%d1
        lsr.b   #1,%d1
        jcc     1f
        move.b  11(%sp),(%a0)+
        subq.l  #1,%d0
1:      move.b  11(%sp),-(%sp)          // lands in the high byte of a word
        move.w  (%sp)+,%d1
        move.b  11(%sp),%d1
        move.w  %d1,%a1
        swap    %d1
        move.w  %a1,%d1
        move.w  #16,%a1
        jra     3f
2:  .rept 4
        move.l  %d1,(%a0)+
    .endr
3:      sub.l   %a1,%d0
        jcc     2b
        add.w   #12,%d0                 // up to 15 bytes remain, less 16
        jmi     41f
4:      move.l  %d1,(%a0)+
        subq.w  #4,%d0
        jpl     4b
41:     and.w   #3,%d0
5:      move.b  11(%sp),%d1
        jra     7f
6:      move.b  %d1,(%a0)+
7:      dbra    %d0,6b
        RETURN_FIRST_ARGUMENT

ROUTINE memcmp
        movem.l 4(%sp),%a0-%a1
        move.l  12(%sp),%d0
        jeq     2f
        subq.l  #1,%d0
1:      cmpm.b  (%a1)+,(%a0)+
        dbne    %d0,1b
        jne     3f
        sub.l   #0x10000,%d0
        jpl     1b
        moveq   #0,%d0
2:      rts
3:      jcs     4f
        moveq   #1,%d0
        rts
4:      moveq   #-1,%d0
        rts
