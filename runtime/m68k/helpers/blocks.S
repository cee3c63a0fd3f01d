// Moving and filling bytes for compiled code. d0-d2, a0 and a1 may change.
#include "../assembly.h"

#define WORTH_LONGS 12

// Stores `count` bytes from `from` at `to`, once the addresses are known to be even.
// The count is a long; d2 is lost.
.macro STORE_EVENLY from, to, count
        moveq   #16,%d2
        jra     .Ltest\@
.Lround\@:
    .rept 4
        move.l  \from,\to
    .endr
.Ltest\@:
        sub.l   %d2,\count
        jcc     .Lround\@
        lsl.b   #5,\count               // the low four bits are the bytes that remain
        jcc     .Lunder8\@
        move.l  \from,\to
        move.l  \from,\to
.Lunder8\@:
        add.b   \count,\count
        jcc     .Lunder4\@
        move.l  \from,\to
.Lunder4\@:
        add.b   \count,\count
        jcc     .Lunder2\@
        move.w  \from,\to
.Lunder2\@:
        add.b   \count,\count
        jcc     .Ldone\@
        move.b  \from,\to
.Ldone\@:
        rts
.endm

.macro MOVE from, to
        moveq   #WORTH_LONGS,%d1
        cmp.l   %d1,%d0
        jcs     .Lbytes\@
        move.w  %a0,%d1
        move.w  %a1,%d2
        eor.w   %d1,%d2
        lsr.b   #1,%d2
        jcs     .Lbytes\@               // one address would always be odd
        lsr.b   #1,%d1
        jcc     .Leven\@
        move.b  \from,\to
        subq.l  #1,%d0
.Leven\@:
        STORE_EVENLY \from, \to, %d0
.Lbyte\@:
        move.b  \from,\to
.Lbytes\@:
        dbra    %d0,.Lbyte\@
        clr.w   %d0
        subq.l  #1,%d0
        jcc     .Lbyte\@
        rts
.endm

// Moves d0 bytes from a1 to a0. The two may overlap.
ROUTINE __pasc_move
        move.l  %a0,%d1
        sub.l   %a1,%d1
        cmp.l   %d0,%d1
        jcs     .Ldownwards
        MOVE    (%a1)+, (%a0)+
.Ldownwards:
        add.l   %d0,%a0
        add.l   %d0,%a1
        MOVE    -(%a1), -(%a0)

// Fills d1 bytes at a0 with the byte in d0.
ROUTINE __pasc_fill
        moveq   #WORTH_LONGS,%d2
        cmp.l   %d2,%d1
        jcs     3f
        move.w  %a0,%d2
        lsr.b   #1,%d2
        jcc     1f
        move.b  %d0,(%a0)+
        subq.l  #1,%d1
1:      move.b  %d0,%d2
        lsl.w   #8,%d2
        move.b  %d0,%d2
        move.w  %d2,%d0
        swap    %d0
        move.w  %d2,%d0
        STORE_EVENLY %d0, (%a0)+, %d1
2:      move.b  %d0,(%a0)+
3:      dbra    %d1,2b
        rts

// The next three are for devices, which must see each byte once and alone.

// Stores `count` bytes from `from` at `to`. The count is a long.
.macro STORE_SINGLY from, to, count
        jra     .Ltest\@
.Lbyte\@:
        move.b  \from,\to
.Ltest\@:
        subq.l  #1,\count
        jcc     .Lbyte\@
        rts
.endm

// Copies d0 bytes from a1 to a0 in rising order, even if the two overlap.
ROUTINE __pasc_memcpy_bytes
        STORE_SINGLY (%a1)+, (%a0)+, %d0

// Moves d0 bytes from a1 to a0, in rising order unless that would overwrite one before it is read.
ROUTINE __pasc_memmove_bytes
        move.l  %a0,%d1
        sub.l   %a1,%d1
        jeq     1f
        cmp.l   %d0,%d1
        jcs     2f
1:      STORE_SINGLY (%a1)+, (%a0)+, %d0
2:      add.l   %d0,%a0
        add.l   %d0,%a1
        STORE_SINGLY -(%a1), -(%a0), %d0

// Fills d1 bytes at a0 with the byte in d0, in rising order.
ROUTINE __pasc_memset_bytes
        STORE_SINGLY %d0, (%a0)+, %d1

// Compares d0 bytes at a0 with d1 bytes at a1. The result in d0 is negative, zero or positive;
// a proper prefix is the smaller.
ROUTINE __pasc_compare
        move.l  %d0,%d2
        sub.l   %d1,%d0
        jls     1f
        move.l  %d1,%d2
1:      subq.l  #1,%d2
        jcs     3f
2:      cmpm.b  (%a1)+,(%a0)+
        dbne    %d2,2b
        jne     4f
        clr.w   %d2
        subq.l  #1,%d2
        jcc     2b
3:      rts
4:      jcs     5f
        moveq   #1,%d0
        rts
5:      moveq   #-1,%d0
        rts
