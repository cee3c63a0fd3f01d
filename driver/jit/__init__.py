"""Runs a program in this process, and swaps optimised code in for what turns out to be hot. docs/jit.md explains it."""
