"""`pasc.load`: a unit in the caller's own process. `describing` runs in the compiler's process, and the rest here."""
