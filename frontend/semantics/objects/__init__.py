"""The rules of objects, which turn them into records, tables of routines and plain calls."""
