"""Checking, building and running, as both `import pasc` and the command line ask for them."""
