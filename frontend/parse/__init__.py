"""From text to the AST: tokens, directives, the ANTLR parser and its error repair."""
