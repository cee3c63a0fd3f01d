"""Programs that are careless, but whose results are still determined. Each is a row of independent scenes."""
