"""The MC68000 back end: LLVM IR to GNU assembly. `pipeline` lists its passes."""
