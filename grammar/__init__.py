"""The grammar, and the parser that ANTLR generates from it."""
