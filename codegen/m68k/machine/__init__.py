"""The machine form: 68000 instructions, and the passes that finish and print them."""
