"""68000 boards: their descriptions, the cross tools, and linking an image."""
