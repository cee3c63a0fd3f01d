// IEEE 754 single-precision arithmetic, rounded to nearest even, with subnormals.
//
// A number is unpacked into a significand whose leading one is bit 31, an exponent kept where it lies in
// the number's high word (so that one step is STEP), and a sign in bit 15. The low eight bits of a
// significand decide the rounding; bit 0 is set if anything nonzero was shifted out below it.
// As on x86, a NaN operand comes back quieted, and an invalid operation gives INVALID.
#include "assembly.h"
#include "normalise.h"

#define STEP 0x80
#define EXPONENT 0x7F80
#define BIAS (127 * STEP)
#define SIGN 0x8000
#define QUIET_BIT 22
#define INVALID 0xFFC00000
#define DOUBLED_INFINITY 0xFF000000

// In: the significand in d0, the biased exponent less one step in a0, the sign in a1. Out: the number in d0.
// The leading one is added into the exponent, and so is a carry from rounding.
ROUTINE __pasc_pack_single
.Lpack:
        cmp.w   #EXPONENT - 2 * STEP,%a0
        jhi     .Lout_of_range
.Lround:
        move.b  %d0,%d1
        lsr.l   #8,%d0
        add.b   %d1,%d1
        jcc     2f
        jne     1f
        btst    #0,%d0
        jeq     2f
1:      addq.l  #1,%d0
2:      swap    %d0
        add.w   %a0,%d0
        add.w   %a1,%d0
        swap    %d0
        rts

.Lout_of_range:
        move.l  %a0,%d1
        jpl     .Linfinity
        cmp.l   #-25 * STEP,%d1
        jlt     .Lzero
1:      lsr.l   #1,%d0
        jcc     2f
        or.b    #1,%d0
2:      add.w   #STEP,%d1
        jmi     1b
        sub.l   %a0,%a0
        jra     .Lround

.Linfinity:
        move.w  #EXPONENT,%d0
        add.w   %a1,%d0
        jra     1f
.Lzero:
        move.w  %a1,%d0
1:      swap    %d0
        clr.w   %d0
        rts

// Returns from the operation if either of its operands, in d0 and d1, is a NaN. Otherwise doubles their magnitudes.
.Lreturn_any_nan:
        add.l   %d0,%d0
        cmp.l   #DOUBLED_INFINITY,%d0
        jhi     2f
        add.l   %d1,%d1
        cmp.l   #DOUBLED_INFINITY,%d1
        jhi     1f
        rts
1:      move.l  %d1,%d0
2:      roxr.l  #1,%d0                  // the sign is still in X
        addq.l  #4,%sp
        bset    #QUIET_BIT,%d0
        rts

.Linvalid:
        move.l  #INVALID,%d0
        rts

// Each of the four operations has a way in for compiled Pascal, with the operands in d0 and d1.
.macro IN_REGISTERS name
        movem.l 4(%sp),%d0-%d1
        ENTRY   \name
.endm

// ---- Addition. The operands stay in a0 and a1 until it is known that neither is a NaN.

ROUTINE __subsf3
        IN_REGISTERS __pasc_subtract_single
        move.l  %d1,%a1
        bchg    #31,%d1
        jra     1f

ENTRY __addsf3
        IN_REGISTERS __pasc_add_single
        move.l  %d1,%a1
1:      move.l  %d0,%a0
        move.l  %d2,-(%sp)
        move.l  %d3,-(%sp)

        // Put the larger magnitude in d0, and both magnitudes, doubled, in d2 and d3.
        move.l  %d0,%d2
        add.l   %d2,%d2
        move.l  %d1,%d3
        add.l   %d3,%d3
        cmp.l   %d3,%d2
        jcc     2f
        exg     %d0,%d1
        exg     %d2,%d3
2:      cmp.l   #DOUBLED_INFINITY,%d2
        jcc     .Ladd_special
        tst.l   %d3
        jeq     .Ladd_zero

        eor.l   %d0,%d1                 // bit 31: the signs differ
        swap    %d0
        move.w  %d0,%a1
        and.w   #EXPONENT,%d0
        sub.w   #STEP,%d0
        move.w  %d0,%a0
        move.w  %a1,%d0
        and.w   #SIGN,%d0
        move.w  %d0,%a1

        // With its fraction at the top and an exponent of zero, a subnormal is already right.
        rol.l   #8,%d2
        rol.l   #8,%d3
        move.b  %d2,%d1
        jeq     4f
        move.b  #1,%d2
        ror.l   #1,%d2
        move.b  %d3,%d0
        jeq     3f
        sub.b   %d0,%d1
        move.b  #1,%d3
        ror.l   #1,%d3

        // Align the smaller. Up to eight places lose nothing.
3:      cmp.b   #8,%d1
        jhi     .Lalign_far
        lsr.l   %d1,%d3
4:      tst.l   %d1
        jmi     .Lsubtract
        add.l   %d3,%d2
        jcc     .Lnormalise_sum
        lea     STEP(%a0),%a0
        roxr.l  #1,%d2
        jcc     .Lpack_sum
        or.b    #1,%d2
        jra     .Lpack_sum

.Lalign_far:
        cmp.b   #25,%d1
        jhi     .Lpack_sum
        moveq   #0,%d0
        bset    %d1,%d0
        subq.l  #1,%d0
        and.l   %d3,%d0
        lsr.l   %d1,%d3
        tst.l   %d0
        jeq     4b
        or.b    #1,%d3
        jra     4b

.Lsubtract:
        sub.l   %d3,%d2
        jeq     .Lcancelled
.Lnormalise_sum:
        jmi     .Lpack_sum
1:      lea     -STEP(%a0),%a0
        add.l   %d2,%d2
        jpl     1b
.Lpack_sum:
        move.l  %d2,%d0
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        bra.w   .Lpack

.Lcancelled:
        moveq   #0,%d0
.Ladd_zero:
        tst.l   %d2
        jne     1f
        and.l   %d1,%d0                 // two zeros give minus zero only if both are
1:      move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        rts

.Ladd_special:
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        exg     %d0,%a0
        exg     %d1,%a1
        bsr.w   .Lreturn_any_nan
        cmp.l   %d0,%d1
        jne     1f
        cmp.l   %a0,%a1
        bne.w   .Linvalid               // opposite infinities
1:      move.l  %a0,%d0
        rts

// ---- Multiplication and division

// Splits the number in `bits` into a 24-bit significand, its halves swapped, and an exponent in `exponent`.
.macro SPLIT bits, exponent, special, subnormal
        swap    \bits
        move.l  #EXPONENT,\exponent
        and.w   \bits,\exponent
        jeq     \subnormal
        cmp.w   #EXPONENT,\exponent
        jeq     \special
        and.w   #STEP - 1,\bits
        or.w    #STEP,\bits
.endm

// Finishes SPLIT for an exponent of zero.
.macro SPLIT_SUBNORMAL bits, exponent, special, done
        and.w   #STEP - 1,\bits
        swap    \bits
        jeq     \special
        jra     8f
7:      sub.l   #STEP,\exponent
8:      add.l   \bits,\bits
        btst    #23,\bits
        jeq     7b
        swap    \bits
        jra     \done
.endm

// Leaves the operands split into d0, d2 and d1, d3. The first is also in a0, and their exclusive or in a1.
.macro SPLIT_OPERANDS name
        IN_REGISTERS __pasc_\name\()_single
        move.l  %d0,%a0
        move.l  %d2,-(%sp)
        move.l  %d3,-(%sp)
        move.l  %d0,%d2
        eor.l   %d1,%d2
        move.l  %d2,%a1
        SPLIT   %d0, %d2, .L\name\()_special, .L\name\()_first_subnormal
.L\name\()_first_split:
        SPLIT   %d1, %d3, .L\name\()_special, .L\name\()_second_subnormal
.L\name\()_second_split:
.endm

// Turns a1 into the sign of the product, by way of d3.
.macro KEEP_SIGN
        move.l  %a1,%d3
        swap    %d3
        and.w   #SIGN,%d3
        move.w  %d3,%a1
.endm

// The rare paths of SPLIT_OPERANDS. A zero or an infinity falls out of the end, as from .Lreturn_any_nan.
.macro RARE_OPERANDS name
.L\name\()_first_subnormal:
        SPLIT_SUBNORMAL %d0, %d2, .L\name\()_special, .L\name\()_first_split
.L\name\()_second_subnormal:
        SPLIT_SUBNORMAL %d1, %d3, .L\name\()_special, .L\name\()_second_split
.L\name\()_special:
        move.l  %a0,%d0
        move.l  %a1,%d1
        eor.l   %d0,%d1
        KEEP_SIGN
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        bsr.w   .Lreturn_any_nan
.endm

ROUTINE __mulsf3
        SPLIT_OPERANDS multiply
        add.l   %d3,%d2
        KEEP_SIGN
        move.l  %d2,%a0
        lea     -BIAS(%a0),%a0

        // Each significand is a high byte and a low word; sum the top 32 bits of the product in d2.
        move.w  %d0,%d2
        mulu    %d1,%d2                 // high by high
        swap    %d2
        swap    %d0
        move.w  %d0,%d3
        mulu    %d1,%d3                 // low by high
        add.l   %d3,%d2
        swap    %d1
        move.w  %d0,%d3
        mulu    %d1,%d3                 // low by low
        swap    %d0
        mulu    %d0,%d1                 // high by low
        add.l   %d1,%d2
        moveq   #0,%d0
        swap    %d3
        move.w  %d3,%d0
        add.l   %d2,%d0
        jmi     1f
        add.l   %d0,%d0
        lea     -STEP(%a0),%a0
1:      clr.w   %d3
        tst.l   %d3
        jeq     2f
        or.b    #1,%d0
2:      move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        bra.w   .Lpack

        RARE_OPERANDS multiply
        cmp.l   %d1,%d0
        jcc     1f
        exg     %d0,%d1
1:      cmp.l   #DOUBLED_INFINITY,%d0
        bne.w   .Lzero
        tst.l   %d1
        bne.w   .Linfinity
        bra.w   .Linvalid

// One word of long division, into d3. The remainder is in d0, the divisor in d1 and its high word in a1.
// Dividing by the high word gives at most two too many, and each of those shows as a borrow.
.macro QUOTIENT_WORD
        move.w  %a1,%d2
        divu    %d2,%d0
        jvc     1f
        move.w  #0xFFFF,%d3
        sub.l   %d1,%d0
        neg.l   %d0
        swap    %d0
        move.l  %d0,%d2
        move.l  %d1,%d0
        jra     2f
1:      move.w  %d0,%d3
        clr.w   %d0
        move.w  %d3,%d2
        mulu    %d1,%d2
2:      sub.l   %d2,%d0
        jcc     4f
3:      subq.w  #1,%d3
        add.l   %d1,%d0
        jcc     3b
4:
.endm

ROUTINE __divsf3
        SPLIT_OPERANDS divide
        sub.l   %d3,%d2
        KEEP_SIGN
        move.l  %d2,%a0
        lea     BIAS - 2 * STEP(%a0),%a0
        move.w  %a1,-(%sp)

        ror.l   #8,%d0
        ror.l   #8,%d1
        cmp.l   %d1,%d0
        jcs     5f
        lsr.l   #1,%d0
        lea     STEP(%a0),%a0
5:      swap    %d1
        move.w  %d1,%a1
        swap    %d1
        QUOTIENT_WORD
        swap    %d3
        QUOTIENT_WORD
        tst.l   %d0
        jeq     6f
        or.b    #1,%d3
6:      move.l  %d3,%d0
        move.w  (%sp)+,%a1
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        bra.w   .Lpack

        RARE_OPERANDS divide
        cmp.l   %d1,%d0
        bcs.w   .Lzero
        bhi.w   .Linfinity
        bra.w   .Linvalid

// ---- Square root, a bit at a time

ROUTINE sqrtf
        move.l  4(%sp),%d0
        jle     .Lroot_special
        move.l  %d2,-(%sp)
        move.l  %d3,-(%sp)
        SPLIT   %d0, %d2, .Lroot_infinite, .Lroot_subnormal
.Lroot_split:
        swap    %d0
        add.l   %d0,%d0
        add.w   #BIAS,%d2
        bclr    #7,%d2                  // an odd exponent gives a bit to the significand
        jeq     1f
        add.l   %d0,%d0
1:      lsr.w   #1,%d2
        move.w  %d2,%a0
        lea     -STEP(%a0),%a0

        // d0 is the remainder, d1 twice the root so far, and d2 the next bit.
        moveq   #0,%d1
        move.l  #1 << 24,%d2
2:      move.l  %d1,%d3
        or.l    %d2,%d3
        cmp.l   %d3,%d0
        jcs     3f
        sub.l   %d3,%d0
        add.l   %d2,%d3
        move.l  %d3,%d1
3:      add.l   %d0,%d0
        lsr.l   #1,%d2
        jne     2b

        lsl.l   #6,%d1
        tst.l   %d0
        jeq     4f
        addq.b  #1,%d1
4:      move.l  %d1,%d0
        sub.l   %a1,%a1
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        bra.w   .Lround

.Lroot_subnormal:
        SPLIT_SUBNORMAL %d0, %d2, .Lroot_infinite, .Lroot_split
.Lroot_infinite:
        move.l  (%sp)+,%d3
        move.l  (%sp)+,%d2
        move.l  4(%sp),%d0
.Lroot_special:
        move.l  %d0,%d1
        add.l   %d1,%d1
        jeq     2f
        cmp.l   #DOUBLED_INFINITY,%d1
        jhi     1f
        tst.l   %d0
        bmi.w   .Linvalid
        rts
1:      bset    #QUIET_BIT,%d0
2:      rts

// ---- Conversion to and from 32-bit integers

ROUTINE __floatsisf
        sub.l   %a1,%a1
        move.l  4(%sp),%d0
        jpl     1f
        move.w  #SIGN,%a1
        neg.l   %d0
        jra     1f

ENTRY __floatunsisf
        sub.l   %a1,%a1
        move.l  4(%sp),%d0
1:      jeq     2f
        move.w  #BIAS + 30 * STEP,%a0
        NORMALISE_LONG %d0, STEP
        bra.w   .Lround
2:      rts

// Both truncate. What does not fit a signed long gives the lowest one.
ROUTINE __fixsfsi
        move.l  4(%sp),%d0
        add.l   %d0,%d0
        cmp.l   #(127 + 31) << 24,%d0
        jcs     1f
        move.l  #0x80000000,%d0
        rts

ENTRY __fixunssfsi
        move.l  4(%sp),%d0
        add.l   %d0,%d0
1:      cmp.l   #127 << 24,%d0
        jcs     4f
        rol.l   #8,%d0
        moveq   #127 + 31 - 256,%d1
        sub.b   %d0,%d1
        move.b  #1,%d0
        ror.l   #1,%d0
        bclr    #4,%d1
        jeq     2f
        clr.w   %d0
        swap    %d0
2:      lsr.l   %d1,%d0
        tst.b   4(%sp)
        jpl     3f
        neg.l   %d0
3:      rts
4:      moveq   #0,%d0
        rts

// ---- Comparison: negative, zero or positive. A NaN gives whatever makes the caller's test fail.

ROUTINE __gtsf2
ENTRY __gesf2
        move.w  #-1,%a0
        jra     1f

ENTRY __ltsf2
ENTRY __lesf2
ENTRY __eqsf2
ENTRY __nesf2
ENTRY __cmpsf2
        move.w  #1,%a0
1:      move.l  #DOUBLED_INFINITY,%a1
        move.l  4(%sp),%d0
        add.l   %d0,%d0
        jcs     .Lfirst_negative
        cmp.l   %a1,%d0
        jhi     .Lunordered
        move.l  8(%sp),%d1
        add.l   %d1,%d1
        jcs     .Lopposite_signs
        cmp.l   %a1,%d1
        jhi     .Lunordered
        sub.l   %d1,%d0
        roxr.l  #1,%d0                  // the borrow becomes the sign
        rts
.Lopposite_signs:
        cmp.l   %a1,%d1
        jhi     .Lunordered
        or.l    %d1,%d0
        lsr.l   #1,%d0
        rts
.Lfirst_negative:
        cmp.l   %a1,%d0
        jhi     .Lunordered
        move.l  8(%sp),%d1
        add.l   %d1,%d1
        jcs     2f
        cmp.l   %a1,%d1
        jhi     .Lunordered
        or.l    %d1,%d0
        lsr.l   #1,%d0
        neg.l   %d0
        rts
2:      cmp.l   %a1,%d1
        jhi     .Lunordered
        sub.l   %d0,%d1
        roxr.l  #1,%d1
        move.l  %d1,%d0
        rts
.Lunordered:
        move.l  %a0,%d0
        rts

ROUTINE __unordsf2
        movem.l 4(%sp),%d0-%d1
        add.l   %d0,%d0
        add.l   %d1,%d1
        cmp.l   %d1,%d0
        jcs     1f
        move.l  %d0,%d1
1:      moveq   #0,%d0
        cmp.l   #DOUBLED_INFINITY,%d1
        shi     %d0
        neg.b   %d0
        rts

ROUTINE __negsf2
        move.l  4(%sp),%d0
        bchg    #31,%d0
        rts
