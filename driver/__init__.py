"""The command line, and all that touches files, tools and processes."""
