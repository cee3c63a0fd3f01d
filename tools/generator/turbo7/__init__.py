"""Random programs in Turbo Pascal 7, with its integer rules, casts and objects."""
