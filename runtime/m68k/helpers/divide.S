// Division for compiled code: d0 by d1, leaving the quotient in d0 and the remainder in d1.
// d2, a0 and a1 may change.
#include "../assembly.h"

ROUTINE __pasc_divide
        tst.l   %d0
        jmi     .Lnegative_dividend
        tst.l   %d1
        jpl     .Lunsigned
        neg.l   %d1
        jbsr    .Lunsigned
        neg.l   %d0
        rts
.Lnegative_dividend:
        neg.l   %d0
        tst.l   %d1
        jmi     1f
        jbsr    .Lunsigned
        neg.l   %d0
        neg.l   %d1
        rts
1:      neg.l   %d1
        jbsr    .Lunsigned
        neg.l   %d1
        rts

ENTRY __pasc_divide_unsigned
.Lunsigned:
        cmp.l   #0xFFFF,%d1
        jhi     .Lwide_divisor
        move.l  %d0,%d2
        clr.w   %d2
        swap    %d2
        cmp.w   %d1,%d2
        jcc     .Lwide_quotient
        divu    %d1,%d0
        swap    %d0
        move.w  %d0,%d1
        clr.w   %d0
        swap    %d0
        rts

.Lwide_quotient:                        // a word at a time, as on paper
        divu    %d1,%d2
        swap    %d0
        move.w  %d2,%d0
        swap    %d0
        move.w  %d0,%d2
        divu    %d1,%d2
        move.w  %d2,%d0
        swap    %d2
        move.w  %d2,%d1
        rts

// The quotient is a word. Dividing by the divisor's leading 16 bits gives it or the next number.
.Lwide_divisor:
        cmp.l   %d1,%d0
        jcs     .Lzero_quotient
        move.l  %d0,%a0
        move.l  %d1,%a1
        move.l  #0xFFFFF,%d2
        jra     2f
1:      lsr.l   #4,%d0
        lsr.l   #4,%d1
2:      cmp.l   %d2,%d1
        jhi     1b
        lsr.l   #4,%d2
3:      lsr.l   #1,%d0
        lsr.l   #1,%d1
        cmp.l   %d2,%d1
        jhi     3b
        divu    %d1,%d0
        subq.w  #1,%d0
        and.l   %d2,%d0
        move.l  %a1,%d1
        move.w  %d1,%d2
        swap    %d1
        mulu    %d0,%d2
        mulu    %d0,%d1
        swap    %d1
        add.l   %d1,%d2
        move.l  %a0,%d1
        sub.l   %d2,%d1
        cmp.l   %a1,%d1
        jcs     4f
        sub.l   %a1,%d1
        addq.l  #1,%d0
4:      rts

.Lzero_quotient:
        move.l  %d0,%d1
        moveq   #0,%d0
        rts
