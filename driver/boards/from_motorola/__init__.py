"""Reading assembly in Motorola's syntax: it is translated, line for line, into text for the GNU assembler."""
