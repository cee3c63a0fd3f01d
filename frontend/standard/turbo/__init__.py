"""Turbo Pascal 3's standard routines, over runtime/include/turbo.h. Their entries start with "turbo_"."""
