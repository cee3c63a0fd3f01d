"""Debugging information for the 68000, as directives and data for the GNU assembler."""
