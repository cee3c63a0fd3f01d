| The other half of conventions.pas, written from Appendix E alone.

	.macro	ROUTINE name
	.globl	\name
\name:
	.endm

	.macro	RETURN bytes
	move.l	(%sp)+,%a0
	lea	\bytes(%sp),%sp
	jmp	(%a0)
	.endm

	.text
| a * 1000 + b + c * 100 + d. The last argument is nearest, and a byte lies in the upper half of its word.
	ROUTINE	INORDER
	move.w	12(%sp),%d0
	muls	#1000,%d0
	add.l	8(%sp),%d0
	moveq	#0,%d1
	move.b	6(%sp),%d1
	mulu	#100,%d1
	add.w	4(%sp),%d1
	add.l	%d1,%d0
	RETURN	10

	ROUTINE	BYREFERE
	move.l	4(%sp),%a1
	addq.l	#1,(%a1)
	RETURN	4

	ROUTINE	SMALLSET
	moveq	#0,%d0
	move.b	4(%sp),%d0
	RETURN	2

| One of the set's four words, which lie on the stack as in memory.
	ROUTINE	LARGESET
	move.w	4(%sp),%d0
	add.w	%d0,%d0
	move.w	6(%sp,%d0.w),%d0
	RETURN	10

	ROUTINE	SMALLREC
	move.w	4(%sp),%d0
	sub.w	6(%sp),%d0
	RETURN	4

	ROUTINE	LARGEVAL
	move.l	4(%sp),%a1
	move.w	4(%a1),%d0
	RETURN	4

	ROUTINE	NEGATED
	movem.l	4(%sp),%d0-%d1
	bchg	#31,%d0
	RETURN	8

| A nested routine gets its static link last; a global one, whose link is nil, gets none.
	ROUTINE	APPLY
	move.l	10(%sp),%a1
	move.l	6(%sp),%d0
	move.w	4(%sp),-(%sp)
	tst.l	%d0
	beq.s	1f
	move.l	%d0,-(%sp)
1:	jsr	(%a1)
	RETURN	10

	ROUTINE	HASLINK
	move.l	#0x5A5A5A00,%d0		| only the low byte is the result
	tst.l	4(%sp)
	beq.s	1f
	addq.b	#1,%d0
1:	RETURN	8

	ROUTINE	SCRIBBLE
	movem.l	junk,%d0-%d2/%a0-%a1
	rts

| Calls a routine, and fails unless it drops its arguments and leaves D3-D7 and A2-A6 alone.
	.macro	TRY name, bytes
	addq.w	#1,step
	lea	\bytes(%sp),%a0
	move.l	%a0,stack
	movem.l	junk,%d3-%d7/%a2-%a6
	jsr	\name
	cmp.l	stack,%sp
	bne	failed
	movem.l	%d3-%d7/%a2-%a6,kept
	lea	junk,%a0
	lea	kept,%a1
	moveq	#9,%d2
1:	cmpm.l	(%a0)+,(%a1)+
	dbne	%d2,1b
	bne	failed
	.endm

	.macro	EXPECT size, value, place
	cmp.\size	#\value,\place
	bne	failed
	.endm

| Zero, or the number of the call that went wrong.
	ROUTINE	CALLSBAC
	movem.l	%d3-%d7/%a2-%a6,-(%sp)
	move.w	#3,-(%sp)
	move.l	#100000,-(%sp)
	move.w	#0x01A5,-(%sp)		| true, and the byte beside it is undefined
	pea	counter
	TRY	WEIGH, 12
	EXPECT	l, 100030, %d0
	EXPECT	w, 42, counter

	move.l	#0x12345678,-(%sp)
	move.l	#0x40100000,-(%sp)
	TRY	HALVED, 8
	EXPECT	l, 0x40000000, %d0
	EXPECT	l, 0x12345678, %d1

	move.l	#1 << 5,-(%sp)
	move.l	#1 << (40 - 32),-(%sp)
	TRY	COUNTMEM, 8
	EXPECT	w, 45, %d0

	pea	row
	TRY	SPOIL, 4
	EXPECT	w, 5, %d0
	EXPECT	w, 1, row		| the callee works on a copy

	move.w	#2,-(%sp)
	TRY	CROWDED, 2
	EXPECT	l, 229, %d0

	clr.w	step
	move.l	%sp,stack
failed:	move.l	stack,%sp
	move.w	step,%d0
	movem.l	(%sp)+,%d3-%d7/%a2-%a6
	rts

	.data
junk:	.long	0xA5A50001, 0xA5A50103, 0xA5A50205, 0xA5A50307, 0xA5A50409
	.long	0xA5A5050B, 0xA5A5060D, 0xA5A5070F, 0xA5A50811, 0xA5A50913
kept:	.space	40
stack:	.long	0
step:	.word	0
counter: .word	41
row:	.word	1, 2, 3, 4
