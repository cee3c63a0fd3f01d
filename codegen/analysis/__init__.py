"""What can be proved of a typed tree. Lowering tells LLVM nothing beyond this and the checks."""
