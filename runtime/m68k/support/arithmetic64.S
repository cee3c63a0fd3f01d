// 64-bit multiplication, division and shifts.
#include "assembly.h"

// Adds to d0 the product of the words at these two places on the stack.
.macro ADD_PRODUCT left, right
        move.w  \left(%sp),%d1
        jeq     1f
        mulu    \right(%sp),%d1
        add.l   %d1,%d0
1:
.endm

// Long multiplication by columns of words. The operands' words are at 4 to 10, and at 12 to 18.
ROUTINE __muldi3
        moveq   #0,%d0
        ADD_PRODUCT 4, 18
        ADD_PRODUCT 6, 16
        ADD_PRODUCT 14, 8
        ADD_PRODUCT 12, 10
        swap    %d0
        clr.w   %d0
        ADD_PRODUCT 6, 18
        ADD_PRODUCT 8, 16
        ADD_PRODUCT 14, 10
        move.l  %d0,%a0                 // the high long so far
        move.w  10(%sp),%d0
        mulu    18(%sp),%d0
        move.w  %d0,%a1                 // the lowest word
        clr.w   %d0
        swap    %d0
        ADD_PRODUCT 8, 18
        move.w  16(%sp),%d1
        mulu    10(%sp),%d1
        add.l   %d0,%d1
        jcc     2f
        add.l   #0x10000,%a0
2:      swap    %d1
        moveq   #0,%d0
        move.w  %d1,%d0
        add.l   %a0,%d0
        move.w  %a1,%d1
        rts

#define SAVED 20

.macro ENTER
        movem.l %d2-%d6,-(%sp)
        movem.l SAVED+4(%sp),%d0-%d3
.endm

.macro LEAVE
        movem.l (%sp)+,%d2-%d6
        rts
.endm

.macro NEGATE_IF_MINUS high, low
        jpl     1f
        neg.l   \low
        negx.l  \high
1:
.endm

ROUTINE __udivdi3
        ENTER
        jbsr    .Ldivide
        LEAVE

.Ldivide_magnitudes:
        tst.l   %d0
        NEGATE_IF_MINUS %d0, %d1
        tst.l   %d2
        NEGATE_IF_MINUS %d2, %d3

// Divides d0:d1 by d2:d3, unsigned, a bit at a time. The quotient is in d0:d1, the remainder in d4:d5.
.Ldivide:
        moveq   #0,%d4
        moveq   #0,%d5
        move.l  %d2,%d6
        or.l    %d3,%d6
        jne     1f
        divu    %d6,%d6                 // raises the processor's exception
1:      moveq   #63,%d6
        tst.l   %d0
        jne     2f
        exg     %d0,%d1
        moveq   #31,%d6
2:      add.l   %d1,%d1
        addx.l  %d0,%d0
        addx.l  %d5,%d5
        addx.l  %d4,%d4
        cmp.l   %d2,%d4
        jcs     4f
        jhi     3f
        cmp.l   %d3,%d5
        jcs     4f
3:      sub.l   %d3,%d5
        subx.l  %d2,%d4
        addq.b  #1,%d1
4:      dbra    %d6,2b
        rts

ROUTINE __umoddi3
        ENTER
        bsr.w   .Ldivide
        move.l  %d4,%d0
        move.l  %d5,%d1
        LEAVE

ROUTINE __divdi3
        ENTER
        bsr.w   .Ldivide_magnitudes
        move.b  SAVED+4(%sp),%d2
        move.b  SAVED+12(%sp),%d3
        eor.b   %d3,%d2
        NEGATE_IF_MINUS %d0, %d1
        LEAVE

ROUTINE __moddi3
        ENTER
        bsr.w   .Ldivide_magnitudes
        move.l  %d4,%d0
        move.l  %d5,%d1
        tst.b   SAVED+4(%sp)
        NEGATE_IF_MINUS %d0, %d1
        LEAVE

// Bits leave `from` for `into`. A count of 32 or more empties `from`, as the 68000 shifts modulo 64.
.macro SHIFT from, into, shift, logical, opposite
        move.l  %d2,%a0
        move.l  %d3,%a1
        movem.l 4(%sp),%d0-%d2
        move.l  \from,%d3
        \shift  %d2,\from
        sub.w   #32,%d2
        jcs     1f
        \shift  %d2,%d3
        move.l  %d3,\into
        jra     2f
1:      neg.w   %d2
        \opposite %d2,%d3
        move.w  14(%sp),%d2
        \logical %d2,\into
        or.l    %d3,\into
2:      move.l  %a0,%d2
        move.l  %a1,%d3
        rts
.endm

ROUTINE __ashldi3
        SHIFT   %d1, %d0, lsl.l, lsl.l, lsr.l

ROUTINE __lshrdi3
        SHIFT   %d0, %d1, lsr.l, lsr.l, lsl.l

ROUTINE __ashrdi3
        SHIFT   %d0, %d1, asr.l, lsr.l, lsl.l
