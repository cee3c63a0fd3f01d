"""Instruction selection: SSA operations to 68000 instructions on virtual registers."""
