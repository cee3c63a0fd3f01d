"""From input files to a program: finding units, making code, linking and the cache."""
