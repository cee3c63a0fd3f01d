"""From source files to the typed AST. `pipeline` lists the steps."""
