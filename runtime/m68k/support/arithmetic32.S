// 32-bit multiplication and division, from the 68000's 16-bit instructions.
#include "assembly.h"

ROUTINE __mulsi3
        move.w  4(%sp),%d1              // each high half counts only if it is not zero
        jeq     1f
        mulu    10(%sp),%d1
1:      move.w  8(%sp),%d0
        jeq     2f
        mulu    6(%sp),%d0
        add.w   %d0,%d1
2:      move.w  6(%sp),%d0
        mulu    10(%sp),%d0
        swap    %d0
        add.w   %d1,%d0
        swap    %d0
        rts

// Divides d0 by d1, unsigned: the quotient is in d0 and the remainder in d1.
ROUTINE __udivsi3
        movem.l 4(%sp),%d0-%d1
.Ldivide:
        cmp.l   #0xFFFF,%d1
        jhi     .Llong_divisor
        divu    %d1,%d0
        jvs     .Llong_quotient
        swap    %d0
        move.w  %d0,%d1
        clr.w   %d0
        swap    %d0
        rts

.Llong_quotient:                        // two digits of long division
        move.w  %d0,%a0
        clr.w   %d0
        swap    %d0
        divu    %d1,%d0
        move.w  %d0,%a1
        move.w  %a0,%d0
        divu    %d1,%d0
        swap    %d0
        move.w  %d0,%d1
        move.w  %a1,%d0
        swap    %d0
        rts

// Scaling both down until the divisor is a word gives the quotient, or one more than it.
.Llong_divisor:
        move.l  %d0,%a0
        move.l  %d1,%a1
        cmp.l   #0xFFFFFF,%d1
        jls     1f
        lsr.l   #8,%d0
        lsr.l   #8,%d1
1:      cmp.l   #0xFFFFF,%d1
        jls     2f
        lsr.l   #4,%d0
        lsr.l   #4,%d1
2:      lsr.l   #1,%d0
        lsr.l   #1,%d1
        cmp.l   #0xFFFF,%d1
        jhi     2b
        divu    %d1,%d0
        and.l   #0xFFFF,%d0
        jeq     3f
        subq.w  #1,%d0                  // now never too large, so the product cannot overflow
        move.w  %a1,%d1
        mulu    %d0,%d1
        sub.l   %d1,%a0
        move.l  %a1,%d1
        swap    %d1
        mulu    %d0,%d1
        swap    %d1
        sub.l   %d1,%a0
3:      move.l  %a0,%d1
        cmp.l   %a1,%d1
        jcs     4f
        sub.l   %a1,%d1
        addq.l  #1,%d0
4:      rts

ROUTINE __umodsi3
        movem.l 4(%sp),%d0-%d1
        bsr.w   .Ldivide
        move.l  %d1,%d0
        rts

ROUTINE __divsi3
        move.l  4(%sp),%d0
        jmi     1f
        move.l  8(%sp),%d1
        bpl.w   .Ldivide
        neg.l   %d1
        jra     2f
1:      neg.l   %d0
        move.l  8(%sp),%d1
        jpl     2f
        neg.l   %d1
        bra.w   .Ldivide
2:      bsr.w   .Ldivide
        neg.l   %d0
        rts

ROUTINE __modsi3
        move.l  8(%sp),%d1
        jpl     1f
        neg.l   %d1
1:      move.l  4(%sp),%d0
        jmi     2f
        bsr.w   .Ldivide
        move.l  %d1,%d0
        rts
2:      neg.l   %d0
        bsr.w   .Ldivide
        move.l  %d1,%d0
        neg.l   %d0
        rts
