"""The standard routines. Each module adds its entries to one table, and a dialect names those it has."""
