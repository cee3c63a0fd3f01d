"""Optional passes over the SSA form, for what LLVM cannot know about the 68000."""
