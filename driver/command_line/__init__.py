"""The command line: it turns words into the library's keywords, and shows the results on a terminal."""
