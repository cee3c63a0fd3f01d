"""The trees, and the types and symbols that they refer to. Every later stage reads these."""
