"""Runs an image on a simulated 68000 board."""
