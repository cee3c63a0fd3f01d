"""--full-checks, as a pass that rewrites the typed tree. `modules.py` is its entry, and docs/checks.md its design."""
