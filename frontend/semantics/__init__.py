"""Pascal's rules for types, values and variables. `check` and `standard` both build typed nodes with these."""
