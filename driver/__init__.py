"""Everything that touches files, tools and processes. Its rooms import each other one way; see pyproject.toml."""
