"""Global register allocation by graph colouring over the two register banks."""
