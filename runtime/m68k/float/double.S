// IEEE 754 double-precision arithmetic, rounded to nearest even, with subnormals.
//
// A number is unpacked into a significand in two registers, whose leading one is bit 20 of the high one,
// an exponent kept where it lies in the number's high word (so that one step is STEP), and a sign in
// bit 15. A result has 32 more bits in d7, whose bit 0 is set if anything nonzero was lost below it.
// As on x86, a NaN operand comes back quieted, and an invalid operation gives INVALID.
#include "assembly.h"
#include "normalise.h"

#define STEP 0x10
#define EXPONENT 0x7FF0
#define BIAS (1023 * STEP)
#define SIGN 0x8000
#define LEADING_BIT 20
#define QUIET_BIT 19
#define INVALID 0xFFF80000
#define DOUBLED_INFINITY 0xFFE00000

#define SINGLE_STEP 0x80
#define SINGLE_EXPONENT 0x7F80

// Where the operands are after ENTER.
#define FIRST 28
#define SECOND 36

.macro ENTER
        movem.l %d2-%d7,-(%sp)
.endm

.macro LEAVE
        movem.l (%sp)+,%d2-%d7
        rts
.endm

// Compares a number's magnitude with infinity, doubling its high long and folding the low one into bit 0.
.macro CLASSIFY high, low
        add.l   \high,\high
        tst.l   \low
        jeq     .Lfolded\@
        addq.l  #1,\high
.Lfolded\@:
        cmp.l   #DOUBLED_INFINITY,\high
.endm

// In: a nonzero significand in d0:d1:d7, the biased exponent less one step in a0, the sign in a1.
// All these end with LEAVE. The leading one is added into the exponent, and so is a carry from rounding.
ROUTINE __pasc_pack_double
.Lnormalise:
        cmp.l   #1 << LEADING_BIT,%d0
        jcc     .Lpack_carried
1:      cmp.l   #1 << (LEADING_BIT - 15),%d0
        jcc     2f
        swap    %d0
        swap    %d1
        swap    %d7
        move.w  %d1,%d0
        move.w  %d7,%d1
        clr.w   %d7
        lea     -16 * STEP(%a0),%a0
        jra     1b
2:      btst    #LEADING_BIT,%d0
        jne     .Lpack
3:      lea     -STEP(%a0),%a0
        add.l   %d7,%d7
        addx.l  %d1,%d1
        addx.l  %d0,%d0
        btst    #LEADING_BIT,%d0
        jeq     3b
        jra     .Lpack

.macro HALVE
        lsr.l   #1,%d0
        roxr.l  #1,%d1
        roxr.l  #1,%d7
        jcc     .Lexact\@
        or.b    #1,%d7
.Lexact\@:
        lea     STEP(%a0),%a0
.endm

.Lpack_carried:                         // the leading one may be a place too high
        btst    #LEADING_BIT + 1,%d0
        jeq     .Lpack
        HALVE
.Lpack:
        cmp.w   #EXPONENT - 2 * STEP,%a0
        jhi     .Lout_of_range
.Lround:
        add.l   %d7,%d7
        jcc     2f
        jne     1f
        btst    #0,%d1
        jeq     2f
1:      addq.l  #1,%d1
        jcc     2f
        addq.l  #1,%d0
2:      swap    %d0
        add.w   %a0,%d0
        add.w   %a1,%d0
        swap    %d0
.Lreturn:
        LEAVE

.Lout_of_range:
        move.l  %a0,%d2
        jpl     .Linfinity
        cmp.l   #-54 * STEP,%d2
        jlt     .Lzero
1:      HALVE
        move.w  %a0,%d2
        jmi     1b
        jra     .Lround

.Linvalid:
        move.l  #INVALID,%d0
        jra     2f
.Linfinity:
        move.w  #EXPONENT,%d0
        add.w   %a1,%d0
        jra     1f
.Lzero:
        move.w  %a1,%d0
1:      swap    %d0
        clr.w   %d0
2:      moveq   #0,%d1
        jra     .Lreturn

// Returns from the operation if either of its operands is a NaN. Otherwise leaves them in d4 and d6,
// as from CLASSIFY.
.Lreturn_any_nan:
        movem.l 4+FIRST(%sp),%d4-%d7
        CLASSIFY %d4, %d5
        jhi     1f
        CLASSIFY %d6, %d7
        jhi     2f
        rts
1:      movem.l 4+FIRST(%sp),%d0-%d1
        jra     3f
2:      movem.l 4+SECOND(%sp),%d0-%d1
3:      addq.l  #4,%sp
        bset    #QUIET_BIT,%d0
        jra     .Lreturn

// ---- Addition

// Leaves the exponent in a word, and the significand in `high` and its low long. A subnormal stays as it is.
.macro SPLIT_FOR_ADDING high, exponent
        swap    \high
        move.w  \high,\exponent
        and.w   #STEP - 1,\high
        and.w   #EXPONENT,\exponent
        jeq     .Lsubnormal\@
        or.w    #STEP,\high
        sub.w   #STEP,\exponent
.Lsubnormal\@:
        swap    \high
.endm

ROUTINE __subdf3
        ENTER
        movem.l FIRST(%sp),%d0-%d3
        bchg    #31,%d2
        jra     1f

ENTRY __adddf3
        ENTER
        movem.l FIRST(%sp),%d0-%d3

        // Put the larger magnitude in d0:d1.
1:      move.l  %d0,%d4
        add.l   %d4,%d4
        move.l  %d2,%d5
        add.l   %d5,%d5
        cmp.l   %d5,%d4
        jne     2f
        cmp.l   %d3,%d1
2:      jcc     3f
        exg     %d0,%d2
        exg     %d1,%d3
        exg     %d4,%d5
3:      move.l  %d0,%d6
        eor.l   %d2,%d6                 // bit 31: the signs differ
        cmp.l   #DOUBLED_INFINITY,%d4
        jcc     .Ladd_special
        or.l    %d3,%d5
        jeq     .Ladd_zero

        move.l  %d0,%d4
        swap    %d4
        and.w   #SIGN,%d4
        move.w  %d4,%a1
        SPLIT_FOR_ADDING %d0, %d4
        SPLIT_FOR_ADDING %d2, %d5
        move.w  %d4,%a0

        // Align the smaller in d2:d3:d7.
        moveq   #0,%d7
        sub.w   %d5,%d4
        jeq     6f
        lsr.w   #4,%d4
        cmp.w   #32,%d4
        jcs     4f
        cmp.w   #55,%d4
        bhi.w   .Lround
        sub.w   #32,%d4
        move.l  %d3,%d7
        move.l  %d2,%d3
        moveq   #0,%d2
4:      moveq   #-1,%d5
        lsr.l   %d4,%d5                 // the bits that stay in their own long
        ror.l   %d4,%d2
        ror.l   %d4,%d3
        tst.l   %d7
        jeq     5f
        ror.l   %d4,%d7
        cmp.l   %d5,%d7
        jls     5f
        and.l   %d5,%d7
        or.b    #1,%d7
5:      eor.l   %d3,%d7
        and.l   %d5,%d3
        eor.l   %d3,%d7
        eor.l   %d2,%d3
        and.l   %d5,%d2
        eor.l   %d2,%d3

6:      tst.l   %d6
        jmi     7f
        add.l   %d3,%d1
        addx.l  %d2,%d0
        bra.w   .Lnormalise
7:      neg.l   %d7
        subx.l  %d3,%d1
        subx.l  %d2,%d0
        bne.w   .Lnormalise
        bra.w   .Lreturn

.Ladd_zero:
        or.l    %d1,%d4
        bne.w   .Lreturn
        and.l   %d2,%d0                 // two zeros give minus zero only if both are
        bra.w   .Lreturn

.Ladd_special:
        bsr.w   .Lreturn_any_nan
        cmp.l   %d4,%d6
        bne.w   .Lreturn
        cmp.l   %d0,%d2
        bne.w   .Linvalid               // opposite infinities
        bra.w   .Lreturn

// ---- Multiplication and division

// Leaves a normalised significand in `high` and `low`, and the exponent in a long.
.macro SPLIT high, low, exponent, special
        swap    \high
        move.l  #EXPONENT,\exponent
        and.w   \high,\exponent
        and.w   #STEP - 1,\high
        cmp.w   #EXPONENT,\exponent
        jeq     \special
        tst.w   \exponent
        jne     .Lnormal\@
        swap    \high
        jne     .Lshift\@
        tst.l   \low
        jeq     \special
        jra     .Lshift\@
.Lstep\@:
        sub.l   #STEP,\exponent
.Lshift\@:
        add.l   \low,\low
        addx.l  \high,\high
        btst    #LEADING_BIT,\high
        jeq     .Lstep\@
        swap    \high
.Lnormal\@:
        or.w    #STEP,\high
        swap    \high
.endm

// Leaves the operands split into d0:d1, d4 and d2:d3, d5, and the sign of their product in a1.
// The second significand is moved up until its leading one is bit 63.
.macro SPLIT_OPERANDS special
        ENTER
        movem.l FIRST(%sp),%d0-%d3
        move.l  %d0,%d4
        eor.l   %d2,%d4
        swap    %d4
        and.w   #SIGN,%d4
        move.w  %d4,%a1
        SPLIT   %d0, %d1, %d4, \special
        SPLIT   %d2, %d3, %d5, \special
        SHIFT_UP_11 %d2, %d3, %d6
.endm

.macro SHIFT_UP_11 high, low, spare
        swap    \high
        ror.l   #5,\high
        swap    \low
        ror.l   #5,\low
        move.w  \low,\spare
        and.w   #0xF800,\low
        eor.w   \low,\spare
        or.w    \spare,\high
.endm

// Long multiplication by columns of words. One factor's words are in d0, d1, d5 and d6, most significant
// first, and the other's on the stack. The column's sum is in d4.w:d3, and d7 is zero.
.macro START_PRODUCT
        move.w  %d1,%d6
        swap    %d1
        move.w  %d1,%d5
        move.w  %d0,%d1
        swap    %d0
        moveq   #0,%d3
        moveq   #0,%d4
        moveq   #0,%d7
.endm

.macro TERM word, place
        move.w  \place(%sp),%d2
        mulu    \word,%d2
        add.l   %d2,%d3
        addx.w  %d7,%d4
.endm

.macro NEXT_COLUMN
        move.w  %d4,%d3
        swap    %d3
        moveq   #0,%d4
.endm

// The top four columns leave the top 80 bits of the product in d0:d1 and the low word of d6.
.macro TOP_COLUMNS place
        TERM    %d6, \place
        TERM    %d5, \place+2
        TERM    %d1, \place+4
        TERM    %d0, \place+6
        move.w  %d3,%d6
        NEXT_COLUMN
        TERM    %d5, \place
        TERM    %d1, \place+2
        TERM    %d0, \place+4
        move.w  %d3,%d5
        NEXT_COLUMN
        TERM    %d1, \place
        TERM    %d0, \place+2
        move.w  %d3,%d1
        NEXT_COLUMN
        swap    %d1
        move.w  %d5,%d1
        mulu    \place(%sp),%d0
        add.l   %d3,%d0
.endm

ROUTINE __muldf3
        SPLIT_OPERANDS .Lmultiply_special
        add.l   %d5,%d4
        move.l  %d4,%a0
        lea     -BIAS(%a0),%a0
        move.l  %d3,-(%sp)
        move.l  %d2,-(%sp)
        START_PRODUCT

        // The three lowest words of the product count only as zero or not, in the word at (sp).
        move.w  6(%sp),%d3
        mulu    %d6,%d3
        move.w  %d3,-(%sp)
        NEXT_COLUMN
        TERM    %d6, 6
        TERM    %d5, 8
        or.w    %d3,(%sp)
        NEXT_COLUMN
        TERM    %d6, 4
        TERM    %d5, 6
        TERM    %d1, 8
        or.w    %d3,(%sp)
        NEXT_COLUMN
        TOP_COLUMNS 2
        move.w  %d6,%d7
        swap    %d7
        tst.w   (%sp)+
        sne     %d7
        addq.l  #8,%sp
        bra.w   .Lnormalise

.Lmultiply_special:
        bsr.w   .Lreturn_any_nan
        cmp.l   %d6,%d4
        jcc     1f
        exg     %d4,%d6
1:      cmp.l   #DOUBLED_INFINITY,%d4
        bne.w   .Lzero
        tst.l   %d6
        bne.w   .Linfinity
        bra.w   .Linvalid

// uint64_t pasc_multiply_fractions(uint64_t, uint64_t): the product's top 64 bits, or up to three less.
ROUTINE pasc_multiply_fractions
        ENTER
        movem.l FIRST(%sp),%d0-%d1
        START_PRODUCT
        TOP_COLUMNS SECOND
        LEAVE

// uint64_t pasc_divide_fractions(uint64_t dividend, uint64_t divisor), as .Ldivide does it.
ROUTINE pasc_divide_fractions
        ENTER
        movem.l FIRST(%sp),%d0-%d3
        jbsr    .Ldivide
        move.l  %d6,%d0
        move.l  %d7,%d1
        LEAVE

// Divides d0:d1, followed by 64 zeros, by the larger d2:d3, whose top bit is set.
// The quotient is in d6:d7 and the remainder in d0:d1.
.Ldivide:
        jbsr    1f
        move.l  %d7,%d6
1:      jbsr    .Lquotient_word
        swap    %d7

// One word of long division, into d7. Dividing by the divisor's top word gives at most two too many,
// and each of those shows as a borrow.
.Lquotient_word:
        move.l  %d2,%d4
        swap    %d4
        divu    %d4,%d0
        jvs     3f
        move.w  %d0,%d7
        swap    %d1                     // bring down a word of zeros
        move.w  %d1,%d0
        clr.w   %d1

        move.w  %d3,%d5                 // d4:d5 = the word times the rest of the divisor
        mulu    %d7,%d5
        move.w  %d5,-(%sp)
        clr.w   %d5
        swap    %d5
        move.l  %d3,%d4
        swap    %d4
        mulu    %d7,%d4
        add.l   %d4,%d5
        swap    %d5
        move.w  %d2,%d4
        mulu    %d7,%d4
        add.w   %d5,%d4
        jcc     1f
        add.l   #0x10000,%d4
1:      move.w  (%sp)+,%d5
        jra     4f

3:      move.w  #0xFFFF,%d7             // which leaves divisor - (divisor - remainder) * 0x10000
        move.l  %d2,%d4
        move.l  %d3,%d5
        sub.l   %d1,%d5
        subx.l  %d0,%d4
        swap    %d4
        swap    %d5
        move.w  %d5,%d4
        clr.w   %d5
        move.l  %d2,%d0
        move.l  %d3,%d1

4:      sub.l   %d5,%d1
        subx.l  %d4,%d0
        jcc     6f
5:      subq.w  #1,%d7
        add.l   %d3,%d1
        addx.l  %d2,%d0
        jcc     5b
6:      rts

ROUTINE __divdf3
        SPLIT_OPERANDS .Ldivide_special
        sub.l   %d5,%d4
        move.l  %d4,%a0
        lea     BIAS - 2 * STEP(%a0),%a0
        bsr.w   .Ldivide

        // The remainder gives the bits for rounding. It is never exactly half of the divisor.
        moveq   #0,%d4
        move.l  %d0,%d5
        or.l    %d1,%d5
        jeq     1f
        sub.l   %d1,%d3
        subx.l  %d0,%d2
        sub.l   %d1,%d3
        subx.l  %d0,%d2
        moveq   #2,%d4
        roxr.l  #1,%d4
1:      move.l  %d6,%d0
        move.l  %d7,%d1
        move.l  %d4,%d7
        bra.w   .Lpack_carried

.Ldivide_special:
        bsr.w   .Lreturn_any_nan
        cmp.l   %d6,%d4
        bcs.w   .Lzero
        bhi.w   .Linfinity
        bra.w   .Linvalid

// ---- Square root, a bit at a time

ROUTINE sqrt
        ENTER
        movem.l FIRST(%sp),%d0-%d1
        tst.l   %d0
        jmi     .Lroot_special
        SPLIT   %d0, %d1, %d4, .Lroot_special
        add.l   %d1,%d1
        addx.l  %d0,%d0
        add.w   #BIAS,%d4
        bclr    #4,%d4                  // an odd exponent gives a bit to the significand
        jeq     1f
        add.l   %d1,%d1
        addx.l  %d0,%d0
1:      lsr.w   #1,%d4
        move.w  %d4,%a0
        lea     -STEP(%a0),%a0
        sub.l   %a1,%a1

        // d0:d1 is the remainder, d2:d3 twice the root so far, and d4 the next bit, first of the high long.
        moveq   #0,%d2
        moveq   #0,%d3
        move.l  #1 << (LEADING_BIT + 1),%d4
2:      move.l  %d2,%d5
        or.l    %d4,%d5
        cmp.l   %d5,%d0
        jcs     3f
        sub.l   %d5,%d0
        add.l   %d4,%d5
        move.l  %d5,%d2
3:      add.l   %d1,%d1
        addx.l  %d0,%d0
        lsr.l   #1,%d4
        jne     2b

        bset    #31,%d4
4:      move.l  %d3,%d5
        or.l    %d4,%d5
        cmp.l   %d2,%d0
        jne     5f
        cmp.l   %d5,%d1
5:      jcs     7f
        sub.l   %d5,%d1
        subx.l  %d2,%d0
        add.l   %d4,%d5
        jcc     6f
        addq.l  #1,%d2
6:      move.l  %d5,%d3
7:      add.l   %d1,%d1
        addx.l  %d0,%d0
        lsr.l   #1,%d4
        jne     4b

        or.l    %d1,%d0
        sne     %d4
        move.l  %d4,%d7
        move.l  %d2,%d0
        move.l  %d3,%d1
        HALVE
        HALVE
        lea     -2 * STEP(%a0),%a0
        bra.w   .Lround

.Lroot_special:
        movem.l FIRST(%sp),%d0-%d1
        move.l  %d0,%d2
        CLASSIFY %d2, %d1
        jhi     1f
        tst.l   %d2
        beq.w   .Lreturn
        tst.l   %d0
        bmi.w   .Linvalid
        bra.w   .Lreturn
1:      bset    #QUIET_BIT,%d0
        bra.w   .Lreturn

// ---- Conversion

ROUTINE __floatsidf
        sub.l   %a1,%a1
        move.l  4(%sp),%d0
        jpl     1f
        move.w  #SIGN,%a1
        neg.l   %d0
        jra     1f

ENTRY __floatunsidf
        sub.l   %a1,%a1
        move.l  4(%sp),%d0
1:      jeq     2f
        move.w  #BIAS + 30 * STEP,%a0

// Makes a double, exactly, of a nonzero long in d0, with a0 and a1 as for .Lpack once bit 31 is set.
.Lwiden:
        NORMALISE_LONG %d0, STEP
        rol.l   #5,%d0
        move.w  %d0,%d1
        and.w   #2 * STEP - 1,%d0
        eor.w   %d0,%d1
        swap    %d1
        clr.w   %d1
        add.w   %a0,%d0
        add.w   %a1,%d0
        swap    %d0
        rts
2:      moveq   #0,%d1
        rts

ROUTINE __extendsfdf2
        move.w  4(%sp),%d1
        and.w   #SINGLE_EXPONENT,%d1
        jeq     2f
        cmp.w   #SINGLE_EXPONENT,%d1
        jeq     1f
        move.w  #(1023 - 127) * STEP,%a0
.Lextend:                               // the fraction moves three places, into the low long
        move.l  4(%sp),%d0
        moveq   #7,%d1
        and.b   %d0,%d1
        ror.l   #3,%d1
        asr.l   #3,%d0
        swap    %d0
        and.w   #0x8FFF,%d0
        add.w   %a0,%d0
        swap    %d0
        rts

1:      move.w  #EXPONENT - 0xFF * STEP,%a0
        move.l  4(%sp),%d0
        add.l   %d0,%d0
        lsl.l   #8,%d0
        jeq     .Lextend
        move.l  4(%sp),-(%sp)
        jbsr    .Lextend
        addq.l  #4,%sp
        bset    #QUIET_BIT,%d0
        rts

2:      sub.l   %a0,%a0
        move.l  4(%sp),%d0
        and.l   #0x7FFFFF,%d0
        jeq     .Lextend
        move.w  4(%sp),%d1
        and.w   #SIGN,%d1
        move.w  %d1,%a1
        move.w  #BIAS + (30 - 149) * STEP,%a0
        bra.w   .Lwiden

ROUTINE __truncdfsf2
        move.w  4(%sp),%d0
        and.w   #SIGN,%d0
        move.w  %d0,%a1
        move.l  #EXPONENT,%d0
        and.w   4(%sp),%d0
        cmp.w   #EXPONENT,%d0
        jne     1f
        move.l  4(%sp),%d1
        and.l   #(1 << LEADING_BIT) - 1,%d1
        or.l    8(%sp),%d1
        jne     3f
1:      lsl.l   #3,%d0
        sub.l   #(1023 - 127 + 1) * SINGLE_STEP,%d0
        move.l  %d0,%a0

        // A zero or subnormal gains a leading one here, but is far too small for that to show.
        jbsr    .Ltop_of_significand
        tst.l   %d1
        jeq     2f
        or.b    #1,%d0
2:      jmp     __pasc_pack_single

3:      jbsr    .Ltop_of_significand
        lsr.l   #8,%d0
        swap    %d0
        or.w    #SINGLE_EXPONENT + SINGLE_STEP / 2,%d0
        add.w   %a1,%d0
        swap    %d0
        rts

// Gives in d0 the top 32 bits of the significand of the caller's operand, and in d1 the rest.
.Ltop_of_significand:
        movem.l 8(%sp),%d0-%d1
        and.l   #(1 << LEADING_BIT) - 1,%d0
        bset    #LEADING_BIT,%d0
        swap    %d0
        ror.l   #5,%d0
        swap    %d1
        ror.l   #5,%d1
        eor.w   %d1,%d0
        and.w   #0xF800,%d1
        eor.w   %d1,%d0
        rts

// Both truncate. What does not fit a signed long gives the lowest one.
ROUTINE __fixdfsi
        move.w  4(%sp),%d0
        and.w   #EXPONENT,%d0
        cmp.w   #BIAS + 31 * STEP,%d0
        jcs     1f
        move.l  #0x80000000,%d0
        rts

ENTRY __fixunsdfsi
        move.w  4(%sp),%d0
        and.w   #EXPONENT,%d0
1:      cmp.w   #BIAS,%d0
        jcs     3f
        move.w  %d0,%a0
        bsr.w   .Ltop_of_significand
        move.w  #BIAS + 31 * STEP,%d1
        sub.w   %a0,%d1
        lsr.w   #4,%d1
        lsr.l   %d1,%d0
        tst.b   4(%sp)
        jpl     2f
        neg.l   %d0
2:      rts
3:      moveq   #0,%d0
        rts

// ---- Comparison: negative, zero or positive. A NaN gives whatever makes the caller's test fail.

ROUTINE __gtdf2
ENTRY __gedf2
        move.w  #-1,%a0
        jra     1f

ENTRY __ltdf2
ENTRY __ledf2
ENTRY __eqdf2
ENTRY __nedf2
ENTRY __cmpdf2
        move.w  #1,%a0
1:      move.l  4(%sp),%d0
        CLASSIFY %d0, 8(%sp)
        jhi     .Lunordered
        move.l  12(%sp),%d1
        CLASSIFY %d1, 16(%sp)
        jhi     .Lunordered
        or.l    %d1,%d0
        jeq     4f                      // zeros of either sign

        move.l  4(%sp),%d0
        move.l  12(%sp),%d1
        eor.l   %d0,%d1
        jmi     3f                      // opposite signs: the first one's decides
        jne     11f
        move.l  8(%sp),%d1
        cmp.l   16(%sp),%d1
        jne     2f
        moveq   #0,%d0
        rts
11:     cmp.l   12(%sp),%d0
2:      jhi     3f
        not.l   %d0
3:      or.b    #1,%d0
4:      rts
.Lunordered:
        move.l  %a0,%d0
        rts

ROUTINE __unorddf2
        move.l  4(%sp),%d1
        CLASSIFY %d1, 8(%sp)
        jhi     1f
        move.l  12(%sp),%d1
        CLASSIFY %d1, 16(%sp)
        jhi     1f
        moveq   #0,%d0
        rts
1:      moveq   #1,%d0
        rts

ROUTINE __negdf2
        movem.l 4(%sp),%d0-%d1
        bchg    #31,%d0
        rts
