"""From the AST to the typed AST, a file for each kind of construct. `compilation` is the entry."""
