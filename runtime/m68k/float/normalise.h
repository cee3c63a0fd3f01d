// Shifts a nonzero long left until bit 31 is set, and takes `step` from a0 for each place.
.macro NORMALISE_LONG bits, step
        cmp.l   #1 << 16,\bits
        jcc     .Lword\@
        swap    \bits
        lea     -16 * \step(%a0),%a0
.Lword\@:
        cmp.l   #1 << 24,\bits
        jcc     .Lbyte\@
        lsl.l   #8,\bits
        lea     -8 * \step(%a0),%a0
.Lbyte\@:
        cmp.l   #1 << 28,\bits
        jcc     .Lnibble\@
        lsl.l   #4,\bits
        lea     -4 * \step(%a0),%a0
.Lnibble\@:
        tst.l   \bits
        jmi     .Ldone\@
.Lbit\@:
        lea     -\step(%a0),%a0
        add.l   \bits,\bits
        jpl     .Lbit\@
.Ldone\@:
.endm
