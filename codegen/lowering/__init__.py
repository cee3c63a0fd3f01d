"""Typed AST to LLVM IR, the same for every dialect and target. `program` is the entry."""
