"""Reading the text of an LLVM module into the SSA form."""
