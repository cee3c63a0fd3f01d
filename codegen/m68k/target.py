"""What a module must tell LLVM about the 68000."""

TRIPLE = "m68k-unknown-none-elf"
INTERRUPT_CONVENTION = "cc101"  # LLVM has a number for it, but no name
# A store of a variable's address here keeps the variable in memory, for a debugger. The reader drops the store.
DEBUGGER_SINK = ".debugged"

# Big-endian, and nothing needs more than an even address. Long operations take
# up to twice the time of word operations, so 32 is left out of the native widths:
# LLVM then narrows what it can and does not widen loop counters.
DATA_LAYOUT = "E-m:e-p:32:16-i8:8-i16:16-i32:16-i64:16-i128:16-f32:16-f64:16-a:0:16-n8:16-S16"
