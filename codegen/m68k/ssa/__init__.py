"""The SSA form that precedes instruction selection, and its analyses."""
