"""The tables from which the host's runtime reads the call stack. docs/call-stacks.md explains them."""
