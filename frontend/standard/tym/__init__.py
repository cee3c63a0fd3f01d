"""The standard routines and names of TYM-Pascal. Section numbers are those of its Report."""

from pasc.frontend.standard.tym import attributes, conditions, files, names, numbers, storage, strings, transfers

__all__ = ["attributes", "conditions", "files", "names", "numbers", "storage", "strings", "transfers"]
