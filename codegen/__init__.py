"""From the typed AST to machine code: lowering to LLVM IR, then the host or the 68000."""
