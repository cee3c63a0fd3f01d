// Multiplication for compiled code. The factors are in d0 and d1; d0-d2, a0 and a1 may change.
#include "../assembly.h"

.macro MULTIPLY_WORDS otherwise
        move.w  %d0,%a0
        cmp.l   %a0,%d0
        jne     \otherwise
        move.w  %d1,%a0
        cmp.l   %a0,%d1
        jne     \otherwise
        muls    %d1,%d0
.endm

// Gives the product's low long in d0. Two signed words need one `muls`; a high word of zero saves a `mulu`.
ROUTINE __pasc_multiply
        MULTIPLY_WORDS 3f
        rts
3:      move.l  %d0,%d2
        clr.w   %d2
        swap    %d2
        jeq     1f
        mulu    %d1,%d2
1:      move.w  %d1,%a0
        clr.w   %d1
        swap    %d1
        jeq     2f
        mulu    %d0,%d1
        add.w   %d1,%d2
2:      move.w  %a0,%d1
        mulu    %d1,%d0
        swap    %d0
        add.w   %d2,%d0
        swap    %d0
        rts

// Gives the product's low long in d0, and in the low byte of d1 whether the signed product is too large for that.
ROUTINE __pasc_multiply_checked
        MULTIPLY_WORDS 1f
        moveq   #0,%d1
        rts
1:      movem.l %d0-%d1,-(%sp)
        jsr     __pasc_product_overflows
        move.w  %d0,-(%sp)
        movem.l 2(%sp),%d0-%d1
        jsr     __pasc_multiply
        move.w  (%sp)+,%d1
        addq.l  #8,%sp
        rts

// Gives the whole unsigned product in d0:d1.
ROUTINE __pasc_multiply_wide
        move.l  %d3,%a0
        move.l  %d0,%d2
        move.l  %d1,%d3
        swap    %d2
        swap    %d3
        move.w  %d2,%a1
        mulu    %d1,%d2                 // high by low
        mulu    %d0,%d1                 // low by low
        mulu    %d3,%d0                 // low by high
        add.l   %d0,%d2                 // X keeps the carry out of the two middle terms
        move.w  %a1,%d0
        mulu    %d3,%d0                 // high by high
        moveq   #0,%d3
        addx.w  %d3,%d3
        swap    %d3
        swap    %d2
        move.w  %d2,%d3
        clr.w   %d2
        add.l   %d2,%d1
        addx.l  %d3,%d0
        move.l  %a0,%d3
        rts

// Tells whether the signed product is too large for a long, in the low byte of d0.
ROUTINE __pasc_product_overflows
        move.l  %d0,%d2
        jpl     1f
        neg.l   %d0
1:      eor.l   %d1,%d2                 // negative if the product is
        tst.l   %d1
        jpl     2f
        neg.l   %d1
2:      cmp.l   %d0,%d1
        jls     3f
        exg     %d0,%d1                 // the smaller magnitude is in d1
3:      cmp.l   #0xB504,%d0             // the square root of the limit
        jls     .Lfits
        cmp.l   #0xFFFF,%d1
        jhi     .Loverflows
        move.w  %d0,%a0
        swap    %d0
        mulu    %d1,%d0
        swap    %d0
        tst.w   %d0
        jne     .Loverflows
        exg     %d0,%a0
        mulu    %d1,%d0
        add.l   %d2,%d2
        move.l  #0x7FFFFFFF,%d1
        moveq   #0,%d2
        addx.l  %d2,%d1                 // a negative product may be one larger
        add.l   %a0,%d0
        jcs     .Loverflows
        cmp.l   %d1,%d0
        shi     %d0
        rts
.Lfits: moveq   #0,%d0
        rts
.Loverflows:
        moveq   #1,%d0
        rts
